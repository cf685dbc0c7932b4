package org.rootgap.solver.bcp.cuts;

import java.util.Comparator;
import org.rootgap.solver.bcp.master.Fractional;

/** Chooses a small memory with which a rank-1 cut is as violated as with a full one. */
final class MemoryChoice {
  /**
   * A route with more stretches between its visits to the base than this has all of them
   * remembered.
   */
  private static final int MOST_STRETCHES = 8;

  private final Rank1Base base;
  private final Memory memory;

  private MemoryChoice(Rank1Base base, Memory memory) {
    this.base = base;
    this.memory = memory;
  }

  /** The cut on this base; it keeps at least what an earlier one did, if that is not null. */
  static Rank1Cut cut(
      Rank1Base base, Rank1Cut earlier, Memory.Kind kind, Fractional solution, int size) {
    Rank1Cut cut = new Rank1Cut(base, size, new Memory(kind, size, base.customers()));
    if (kind == Memory.Kind.FULL) return cut;
    if (earlier != null) cut.memory().addAll(earlier.memory());
    MemoryChoice choice = new MemoryChoice(base, cut.memory());
    // Routes with few visits leave no choice; they go first so that the others can share what they
    // add.
    solution.columns().stream()
        .filter(column -> column.mayVisitTwice(cut.customers()))
        .sorted(Comparator.comparingInt(column -> column.visited().overlap(cut.customers())))
        .forEach(column -> choice.remember(column.stops()));
    return cut;
  }

  private void remember(int[] stops) {
    int[] visits = new int[stops.length];
    int count = 0;
    for (int place = 0; place < stops.length; place++) {
      if (base.numerator(stops[place]) > 0) visits[count++] = place;
    }
    int stretches = count - 1;
    int chosen = stretches > MOST_STRETCHES ? -1 : cheapestStretches(stops, visits, stretches);
    for (int stretch = 0; stretch < stretches; stretch++) {
      if ((chosen >> stretch & 1) == 0) continue;
      for (int place = visits[stretch]; place < visits[stretch + 1]; place++)
        memory.add(stops[place], stops[place + 1]);
    }
  }

  /** The stretches, as bits, that keep the route's whole coefficient for the least growth. */
  private int cheapestStretches(int[] stops, int[] visits, int stretches) {
    int all = (1 << stretches) - 1;
    int wanted = coefficient(stops, visits, stretches, all);
    int best = all;
    int leastGrowth = Integer.MAX_VALUE;
    for (int chosen = 0; chosen <= all && leastGrowth > 0; chosen++) {
      if (coefficient(stops, visits, stretches, chosen) < wanted) continue;
      int growth = 0;
      for (int stretch = 0; stretch < stretches; stretch++) {
        if ((chosen >> stretch & 1) != 0)
          growth += memory.growth(stops, visits[stretch], visits[stretch + 1]);
      }
      if (growth < leastGrowth) {
        leastGrowth = growth;
        best = chosen;
      }
    }
    return best;
  }

  private int coefficient(int[] stops, int[] visits, int stretches, int chosen) {
    int denominator = base.multipliers().denominator();
    int count = 0;
    int sum = 0;
    for (int visit = 0; visit <= stretches; visit++) {
      sum += base.numerator(stops[visits[visit]]);
      count += sum / denominator;
      sum = (chosen >> visit & 1) == 0 ? 0 : sum % denominator;
    }
    return count;
  }
}
