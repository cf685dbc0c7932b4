package org.rootgap.model.solve;

import org.rootgap.model.Partitioning;

/** As {@link Solver}, for set partitioning. Its plans hold chosen candidates in place of routes. */
public interface PartitionSolver {
  /**
   * Whether an automatic choice should take this solver here. It can solve the problem either way.
   */
  default boolean suits(Partitioning problem) {
    return true;
  }

  /**
   * Solves on the calling thread, and on as many more as the options allow. Returns soon after the
   * time limit or the stop signal, with the best plan and a valid bound.
   *
   * @throws IllegalArgumentException if a number is out of its range
   */
  Result solve(Partitioning problem, SolveOptions options, SolveListener listener, StopSignal stop);

  /** Solves with nobody watching. */
  default Result solve(Partitioning problem, SolveOptions options) {
    return solve(problem, options, event -> {}, () -> false);
  }
}
