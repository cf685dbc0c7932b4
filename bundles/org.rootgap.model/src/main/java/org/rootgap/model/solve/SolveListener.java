package org.rootgap.model.solve;

/** Hears a solver's events one at a time, from any of its threads. It must not block. */
@FunctionalInterface
public interface SolveListener {
  /** Takes the next event. */
  void on(SolveEvent event);
}
