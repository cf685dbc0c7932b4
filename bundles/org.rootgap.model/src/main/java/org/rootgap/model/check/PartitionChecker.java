package org.rootgap.model.check;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rootgap.model.Candidate;
import org.rootgap.model.Partitioning;
import org.rootgap.model.Plan;

/** Checks and costs the plans of a set partitioning problem. It shares no code with the solvers. */
public final class PartitionChecker {
  private static final int MOST_NAMED = 10;

  private final Partitioning problem;

  /** A checker for this problem. */
  public PartitionChecker(Partitioning problem) {
    this.problem = problem;
  }

  /** A sentence that names the tasks which no candidate covers, if there are any. */
  public Optional<String> infeasibility() {
    BitSet uncovered = new BitSet();
    uncovered.set(0, problem.tasks().size());
    problem.candidates().forEach(candidate -> candidate.tasks().forEach(uncovered::clear));
    int count = uncovered.cardinality();
    if (count == 0) return Optional.empty();
    String names =
        uncovered.stream()
            .limit(MOST_NAMED)
            .mapToObj(problem.tasks()::get)
            .collect(Collectors.joining(", "));
    String more = count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "";
    return Optional.of("No candidate covers " + (count == 1 ? "task " : "tasks ") + names + more);
  }

  /** A sentence for the first rule that the plan breaks; empty if it is feasible. */
  public Optional<String> violation(Plan plan) {
    if (!plan.routes().isEmpty()) return Optional.of("The plan has routes in place of candidates");
    BitSet taken = new BitSet();
    BitSet covered = new BitSet();
    for (int place : plan.chosen()) {
      if (place < 0 || place >= problem.candidates().size())
        return Optional.of("There is no candidate number " + (place + 1));
      Candidate candidate = problem.candidates().get(place);
      if (taken.get(place))
        return Optional.of("Candidate " + candidate.name() + " is chosen twice");
      taken.set(place);
      for (int task : candidate.tasks()) {
        if (covered.get(task))
          return Optional.of("Task " + problem.tasks().get(task) + " is covered more than once");
        covered.set(task);
      }
    }
    int missed = covered.nextClearBit(0);
    return missed < problem.tasks().size()
        ? Optional.of("Task " + problem.tasks().get(missed) + " is not covered")
        : Optional.empty();
  }

  /** The cost of a feasible plan, summed in decimals so that gains and costs cancel cleanly. */
  public double cost(Plan plan) {
    return plan.chosen().stream()
        .map(place -> BigDecimal.valueOf(problem.candidates().get(place).cost()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
