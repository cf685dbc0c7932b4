package org.rootgap.lp;

/** A library that solves linear programs. Safe for several threads. */
public interface LpEngine {
  /** The name in options and results, such as {@code clp}. */
  String id();

  /**
   * An empty program. The first call loads the library.
   *
   * @throws LpException with the cause in words, if the library cannot load
   */
  LinearProgram newProgram();
}
