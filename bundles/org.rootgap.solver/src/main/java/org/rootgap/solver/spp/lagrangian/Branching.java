package org.rootgap.solver.spp.lagrangian;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.bound.Pair;
import org.rootgap.solver.spp.bound.Split;
import org.rootgap.solver.spp.bound.StrongBranching;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;
import org.rootgap.solver.spp.matrix.Point;

/**
 * Splits a node by the subproblem's solution: on a column where two copies disagree, else by GUB on
 * a row that it covers twice, else on a column by Beasley's rule.
 */
final class Branching {
  /** The steps that a child gets on trial. */
  private static final int TRIAL_STEPS = 60;

  private final StrongBranching strong;
  private final Trial trial;

  /** Guesses a child's bound by so many steps from its parent's multipliers. */
  interface Trial {
    double ascend(Domain child, Estimate<Multipliers> parent, int steps);
  }

  Branching(Matrix matrix, Goal goal, Trial trial) {
    strong = new StrongBranching(matrix, goal);
    this.trial = trial;
  }

  Split choose(Domain domain, Estimate<Multipliers> estimate, int depth) {
    int[] chosen =
        Arrays.stream(estimate.state().chosen()).filter(column -> isFree(domain, column)).toArray();
    int[] cover = new int[domain.matrix().rows()];
    for (int column : chosen) for (int row : domain.matrix().rowsOf(column)) cover[row]++;
    return onDispute(domain, estimate)
        .or(() -> onOvercoveredRow(domain, estimate, cover, depth))
        .orElseGet(() -> byBeasley(domain, estimate, chosen, cover));
  }

  /** A second row divides the columns of the first. */
  private Optional<Split> onOvercoveredRow(
      Domain domain, Estimate<Multipliers> estimate, int[] cover, int depth) {
    List<Pair> pairs =
        Pair.openIn(estimate.point(), domain).stream()
            .filter(pair -> cover[pair.first()] > 1 || cover[pair.second()] > 1)
            .toList();
    return strong.choose(
        domain,
        pairs,
        depth,
        estimate.prices().bound(),
        child -> trial.ascend(child, estimate, TRIAL_STEPS));
  }

  private static boolean isFree(Domain domain, int column) {
    return domain.has(column) && !domain.forces(column);
  }

  /** The disputed column whose average is nearest to a half. */
  private static Optional<Split> onDispute(Domain domain, Estimate<Multipliers> estimate) {
    BitSet disputed = new BitSet();
    for (int column : estimate.state().disputed()) if (isFree(domain, column)) disputed.set(column);
    Point point = estimate.point();
    return IntStream.range(0, point.columns().length)
        .filter(at -> disputed.get(point.columns()[at]))
        .boxed()
        .min(Comparator.comparingDouble(at -> Math.abs(point.values()[at] - 0.5)))
        .map(at -> Split.onColumn(domain, point.columns()[at]));
  }

  /** The cheapest column, a chosen one if possible, of the row that weighs most in the bound. */
  private static Split byBeasley(
      Domain domain, Estimate<Multipliers> estimate, int[] chosen, int[] cover) {
    double[] multipliers = estimate.state().duals().ofRows();
    int row =
        IntStream.range(0, cover.length)
            .filter(open -> domain.count(open) > 1)
            .boxed()
            .max(
                Comparator.comparingDouble(open -> Math.abs(multipliers[open] * (1 - cover[open]))))
            .orElseThrow();
    IntStream columns =
        cover[row] > 0
            ? Arrays.stream(chosen).filter(column -> domain.matrix().covers(column, row))
            : Arrays.stream(domain.columnsOf(row));
    return Split.onColumn(
        domain,
        columns.boxed().min(Comparator.comparingLong(estimate.prices()::reduced)).orElseThrow());
  }
}
