package org.rootgap.solver.search;

/** Unwinds a solver's thread once the search is over, whether by a limit or by a proof. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stopped() {
    super(null, null, false, false);
  }
}
