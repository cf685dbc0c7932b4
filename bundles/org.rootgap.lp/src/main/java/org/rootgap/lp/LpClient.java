package org.rootgap.lp;

/**
 * A solver that needs an LP engine. Whoever creates it from the registry hands it one before it
 * solves.
 */
public interface LpClient {
  /** Sets the engine for the solves that follow. */
  void use(LpEngine engine);
}
