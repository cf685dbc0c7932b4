package org.rootgap.solver.spp.primal;

import java.util.Optional;
import org.rootgap.solver.spp.bound.Care;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.bound.Relaxation;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Point;

/**
 * Chooses the columns that the relaxation uses most and solves it again, until a partition is left.
 * Where a choice fails it goes on without that column, a few times.
 */
public final class Dive {
  private static final int MOST_FAILURES = 4;

  /** Columns that are used this much are chosen along with the first. */
  private static final double NEARLY_WHOLE = 0.95;

  /** A long dive takes one more column a step for each so many in use. */
  private static final int COLUMNS_PER_CHOICE = 400;

  private Dive() {}

  /** Dives from a node, which is left as it is. */
  public static <S> void run(Relaxation<S> relaxation, Domain node, Estimate<S> start, Goal goal) {
    Domain domain = new Domain(node);
    Estimate<S> estimate = start;
    for (int failures = 0; failures <= MOST_FAILURES && !domain.isDecided(); ) {
      Domain deeper = new Domain(domain);
      int first = chooseMostUsed(deeper, estimate.point(), failures == 0);
      if (first < 0) return;
      Optional<Estimate<S>> next = solve(relaxation, deeper, estimate, goal);
      if (next.isPresent()) {
        domain = deeper;
      } else {
        failures++;
        domain.remove(first);
        next = solve(relaxation, domain, estimate, goal);
        if (next.isEmpty()) return;
      }
      estimate = next.get();
    }
    domain.matrix().offer(domain.columns(), goal);
  }

  private static <S> Optional<Estimate<S>> solve(
      Relaxation<S> relaxation, Domain domain, Estimate<S> from, Goal goal) {
    if (!domain.propagate()) return Optional.empty();
    Optional<Estimate<S>> estimate = relaxation.solve(domain, from.state(), Care.DIVE, bound -> {});
    estimate.ifPresent(found -> domain.matrix().offer(found.point().rounded(), goal));
    return estimate;
  }

  /** Returns the last column that it chose, or -1. */
  private static int chooseMostUsed(Domain domain, Point point, boolean boldly) {
    int last = -1;
    int left = boldly ? 1 + point.columns().length / COLUMNS_PER_CHOICE : 1;
    for (int at = 0; at < point.columns().length && left > 0; at++) {
      int column = point.columns()[at];
      if (!domain.has(column) || domain.forces(column)) continue;
      domain.choose(column);
      last = column;
      if (point.values()[at] < NEARLY_WHOLE) left--;
    }
    return last;
  }
}
