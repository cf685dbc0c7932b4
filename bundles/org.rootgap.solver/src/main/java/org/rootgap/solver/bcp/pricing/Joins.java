package org.rootgap.solver.bcp.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.search.Cheapest;

/**
 * The best routes of a call to pricing. Those of least reduced cost are nearly all alike, and the
 * LP would use one of them; so the best few are kept for each vertex at which routes are joined.
 */
final class Joins implements Joiner.Partners {
  private static final int PER_VERTEX = 4;

  private final Cheapest[] best;
  private final List<Join> found = new ArrayList<>();
  private long least;
  private int lastPartner;
  private long lastCost;

  /** A forward and a backward label, and the reduced cost of the route that they make. */
  record Join(int label, int partner, long reducedCost) {}

  Joins(int size) {
    best = new Cheapest[size];
    Arrays.setAll(best, vertex -> new Cheapest(PER_VERTEX));
  }

  /** The least reduced cost seen, or zero. */
  long least() {
    return least;
  }

  long threshold(int vertex) {
    return Math.min(0, best[vertex].threshold());
  }

  @Override
  public long found(int partner, long reducedCost) {
    lastPartner = partner;
    lastCost = reducedCost;
    return reducedCost;
  }

  /** Keeps the last partner that was found for this label. */
  void keep(int vertex, int label) {
    least = Math.min(least, lastCost);
    best[vertex].offer(lastCost, found.size());
    found.add(new Join(label, lastPartner, lastCost));
  }

  /**
   * Up to so many routes, the very best first; then those that least repeat the customers of the
   * ones before.
   */
  List<Column> varied(int most, Function<Join, Column> route) {
    List<Join> joins =
        Arrays.stream(best)
            .flatMapToLong(heap -> Arrays.stream(heap.drain()))
            .mapToObj(index -> found.get((int) index))
            .sorted(Comparator.comparingLong(Join::reducedCost))
            .toList();
    Set<Column> waiting = new LinkedHashSet<>();
    joins.forEach(join -> waiting.add(route.apply(join)));
    List<Column> chosen = new ArrayList<>();
    int[] covered = new int[best.length];
    for (double crowd = 0.5; chosen.size() < most && !waiting.isEmpty(); crowd *= 2) {
      for (Iterator<Column> columns = waiting.iterator();
          columns.hasNext() && chosen.size() < most; ) {
        Column column = columns.next();
        int repeats = 0;
        for (int stop : column.stops()) repeats += covered[stop];
        if (repeats > crowd * column.stops().length) continue;
        for (int stop : column.stops()) covered[stop]++;
        chosen.add(column);
        columns.remove();
      }
    }
    return chosen;
  }
}
