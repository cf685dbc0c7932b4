package org.rootgap.model;

import java.util.List;

/**
 * A set partitioning problem: choose the cheapest candidates that cover each task exactly once.
 *
 * @param tasks their names
 */
public record Partitioning(String name, List<String> tasks, List<Candidate> candidates)
    implements Problem {
  /** Copies the lists, and refuses a candidate whose tasks are unknown or repeated. */
  public Partitioning {
    tasks = List.copyOf(tasks);
    candidates = List.copyOf(candidates);
    int[] lastSeenIn = new int[tasks.size()];
    int number = 0;
    for (Candidate candidate : candidates) {
      number++;
      for (int task : candidate.tasks()) {
        if (task < 0 || task >= tasks.size())
          throw new IllegalArgumentException(
              "Candidate " + candidate.name() + " has an unknown task");
        if (lastSeenIn[task] == number)
          throw new IllegalArgumentException(
              "Candidate " + candidate.name() + " has the task " + tasks.get(task) + " twice");
        lastSeenIn[task] = number;
      }
    }
  }

  /** The names of a candidate's tasks. */
  public List<String> tasksOf(Candidate candidate) {
    return candidate.tasks().stream().map(tasks::get).toList();
  }
}
