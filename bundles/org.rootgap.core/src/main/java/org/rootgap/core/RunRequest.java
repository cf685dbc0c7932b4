package org.rootgap.core;

import java.util.Optional;
import org.rootgap.model.Instance;
import org.rootgap.model.solve.SolveOptions;

/**
 * What to solve, and how.
 *
 * @param solver a solver's id; absent for an automatic choice
 * @param engine an LP engine's id; absent for the first that loads
 */
public record RunRequest(
    Instance instance, Optional<String> solver, Optional<String> engine, SolveOptions options) {
  /** With the solver and the engine chosen automatically. */
  public RunRequest(Instance instance, SolveOptions options) {
    this(instance, Optional.empty(), Optional.empty(), options);
  }
}
