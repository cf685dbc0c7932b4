package org.rootgap.solver.spp;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.rootgap.lp.LpEngine;
import org.rootgap.model.solve.StopSignal;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.search.Stopped;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;
import org.rootgap.solver.spp.matrix.Presolve;
import org.rootgap.solver.spp.matrix.Prices;
import org.rootgap.solver.spp.simplex.Frame;
import org.rootgap.solver.spp.simplex.LpRelaxation;

/**
 * Best-first search of a {@link Pool}. The shared tree is not used, since its nodes, bounds and
 * stages are those of the whole solve, of which this is only one node.
 */
final class InnerSearch implements Goal {
  private final Matrix whole;
  private final LongSupplier outerCeiling;
  private final Consumer<int[]> found;
  private final StopSignal stop;
  private final long workLimit;

  /** Every partition costs a multiple of this. */
  private final long step;

  private final PriorityQueue<Open> open =
      new PriorityQueue<>(
          Comparator.comparingLong(Open::bound).thenComparingInt(entry -> -entry.node().depth()));
  private long ownCeiling;
  private long boundInHand = Prices.NO_BOUND;
  private Optional<int[]> best = Optional.empty();
  private long work;

  private record Open(Node<Frame> node, long bound) {}

  InnerSearch(
      Matrix whole, LongSupplier ceiling, Consumer<int[]> found, StopSignal stop, long workLimit) {
    this.whole = whole;
    this.found = found;
    this.stop = stop;
    this.workLimit = workLimit;
    outerCeiling = ceiling;
    ownCeiling = whole.dearestPartition();
    step =
        Math.max(
            1,
            IntStream.range(0, whole.columns())
                .mapToLong(column -> Math.abs(whole.cost(column)))
                .reduce(0, InnerSearch::gcd));
  }

  private static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  Pool.Outcome run(LpEngine engine) {
    try {
      Presolve.of(whole, this).ifPresent(matrix -> grow(matrix, engine));
      return new Pool.Outcome(best, Search.CLOSED, work);
    } catch (Stopped stopped) {
      long least = open.isEmpty() ? boundInHand : Math.min(boundInHand, open.peek().bound());
      return new Pool.Outcome(best, prunes(least) ? Search.CLOSED : least, work);
    }
  }

  private void grow(Matrix matrix, LpEngine engine) {
    try (LpRelaxation relaxation = new LpRelaxation(matrix, this, engine, true)) {
      BranchAndCut<Frame> nodes = new BranchAndCut<>(matrix, this, relaxation, Techniques.USUAL);
      open.add(new Open(Node.root(matrix), Prices.NO_BOUND));
      while (!open.isEmpty() && !prunes(open.peek().bound())) {
        Open next = open.poll();
        boundInHand = next.bound();
        for (Node<Frame> child :
            nodes.solve(next.node(), bound -> boundInHand = Math.max(boundInHand, bound)))
          open.add(new Open(child, boundInHand));
      }
    }
  }

  @Override
  public long ceiling() {
    return Math.min(ownCeiling, outerCeiling.getAsLong());
  }

  @Override
  public void accept(int[] columns, long cost) {
    best = Optional.of(columns);
    ownCeiling = cost - step;
    found.accept(columns.clone());
  }

  @Override
  public void spend(long spent) {
    work += spent;
    Stopped.throwIf(() -> work > workLimit || stop.raised());
  }
}
