package org.rootgap.model.solve;

/** Polled often, from any of a solver's threads. Once raised it stays so. */
@FunctionalInterface
public interface StopSignal {
  /** Whether the solver should return now. */
  boolean raised();
}
