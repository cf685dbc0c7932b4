package org.rootgap.solver.bcp.flow;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.rootgap.solver.bcp.master.VertexSet;

/**
 * Whole multipliers for the flow model's rows, and the Lagrangian bound that they give over all
 * legs, in the LP or not. Nothing rests on the LP that suggested them.
 */
final class FlowDuals {
  private static final double RANGE = 0x1p59;

  private final FlowModel model;
  private final long[] leaving;
  private final long[] arriving;

  /** At {@code vertex * words}: a bit for each border with a dual whose set has the vertex. */
  private final long[] sets;

  private final int words;
  private final long[] ofBorder;

  /** By the leg's start: what the paths add to each leg, or null. */
  private final long[][] ofPaths;

  private long value;

  /** From guesses in half ticks: for the stops' rows, then for the limits. */
  FlowDuals(FlowModel model, List<Limit> limits, double[] guesses) {
    this.model = model;
    int size = model.network.size();
    long[] duals = rounded(guesses, 2 * size);
    leaving = new long[size];
    arriving = new long[size];
    for (int customer = 1; customer < size; customer++) {
      leaving[customer] = duals[model.leavingRow(customer)];
      arriving[customer] = duals[model.arrivingRow(customer)];
    }
    for (int row = 0; row < model.stopRows(); row++) value += model.stopSide() * duals[row];
    words = VertexSet.wordsFor(limits.size());
    sets = new long[size * words];
    ofBorder = new long[limits.size()];
    ofPaths = new long[size][];
    for (int index = 0; index < limits.size(); index++) {
      Limit limit = limits.get(index);
      long guess = duals[model.stopRows() + index];
      long dual = limit.isLower() ? Math.max(0, guess) : Math.min(0, guess);
      if (dual != 0) charge(limit, index, dual);
    }
  }

  /** The bound in ticks. The legs of negative reduced cost are shown to the listener. */
  long bound(ObjLongConsumer<Leg> negative) {
    long bound = value;
    for (int from = 0; from < leaving.length; from++) {
      for (int to = model.directed ? 0 : from + 1; to < leaving.length; to++) {
        long cost = reducedCost(from, to);
        if (cost >= 0 || !model.has(from, to)) continue;
        bound = Math.max((long) -RANGE, bound + model.mostFlow(from) * cost);
        negative.accept(new Leg(from, to), cost);
      }
    }
    return Math.floorDiv(bound, 2);
  }

  private long reducedCost(int from, int to) {
    long cost = model.cost(from, to) - leaving[from] - arriving[to];
    if (ofPaths[from] != null) cost -= ofPaths[from][to];
    for (int word = 0; word < words; word++) {
      for (long bits = sets[from * words + word] ^ sets[to * words + word];
          bits != 0;
          bits &= bits - 1) cost -= ofBorder[word << 6 | Long.numberOfTrailingZeros(bits)];
    }
    return cost;
  }

  private void charge(Limit limit, int index, long dual) {
    value += limit.side() * dual;
    if (limit.support() instanceof Limit.Border border) {
      ofBorder[index] = dual;
      for (int customer : border.customers().toArray())
        sets[customer * words + (index >> 6)] |= 1L << index;
    } else if (limit.support() instanceof Limit.Path path) {
      for (int place = 1; place < path.vertices().length; place++) {
        int from = path.vertices()[place - 1];
        if (ofPaths[from] == null) ofPaths[from] = new long[ofPaths.length];
        ofPaths[from][path.vertices()[place]] += dual;
      }
    }
  }

  /** Zero, if sums of so many times the guesses could overflow or they are no numbers. */
  private static long[] rounded(double[] guesses, int times) {
    boolean usable = Arrays.stream(guesses).map(Math::abs).sum() * times < RANGE;
    return Arrays.stream(guesses).mapToLong(guess -> usable ? Math.round(guess) : 0).toArray();
  }
}
