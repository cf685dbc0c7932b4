package org.rootgap.model;

import java.util.List;

/**
 * A route or a duty that may be chosen: a column of a set partitioning problem.
 *
 * @param cost may be negative
 * @param tasks the places in {@link Partitioning#tasks()} of those that it covers, each once
 */
public record Candidate(String name, double cost, List<Integer> tasks) {
  /** Copies the tasks, and refuses a cost that is no number. */
  public Candidate {
    if (!Double.isFinite(cost))
      throw new IllegalArgumentException("The cost of candidate " + name + " must be a number");
    tasks = List.copyOf(tasks);
  }
}
