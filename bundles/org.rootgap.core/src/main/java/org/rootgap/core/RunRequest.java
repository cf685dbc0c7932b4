package org.rootgap.core;

import java.util.Optional;
import org.rootgap.model.Instance;
import org.rootgap.model.Problem;
import org.rootgap.model.solve.SolveOptions;

/**
 * What to solve, and how.
 *
 * @param solver a solver's id; absent for an automatic choice
 * @param engine an LP engine's id; absent for the first that loads
 */
public record RunRequest(
    Problem problem, Optional<String> solver, Optional<String> engine, SolveOptions options) {
  /** With the solver and the engine chosen automatically. */
  public RunRequest(Problem problem, SolveOptions options) {
    this(problem, Optional.empty(), Optional.empty(), options);
  }

  /** The problem, where it is known to be one of routing. */
  public Instance instance() {
    return problem.asInstance();
  }
}
