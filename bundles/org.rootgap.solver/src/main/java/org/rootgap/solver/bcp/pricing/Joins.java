package org.rootgap.solver.bcp.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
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
  }

  /** Those of several parts, which have no vertex in common, as one. The parts are used up. */
  static Joins merged(Joins[] parts) {
    Joins all = parts[0];
    for (int part = 1; part < parts.length; part++) {
      Joins other = parts[part];
      for (int vertex = 0; vertex < all.best.length; vertex++) {
        if (other.best[vertex] == null) continue;
        for (long index : other.best[vertex].drain())
          all.keep(vertex, other.found.get((int) index));
      }
    }
    return all;
  }

  /** The least reduced cost seen, or zero. */
  long least() {
    return least;
  }

  long threshold(int vertex) {
    return best[vertex] == null ? 0 : Math.min(0, best[vertex].threshold());
  }

  @Override
  public long found(int partner, long reducedCost) {
    lastPartner = partner;
    lastCost = reducedCost;
    return reducedCost;
  }

  /** Keeps the last partner that was found for this label. */
  void keep(int vertex, int label) {
    keep(vertex, new Join(label, lastPartner, lastCost));
  }

  private void keep(int vertex, Join join) {
    if (best[vertex] == null) best[vertex] = new Cheapest(PER_VERTEX);
    least = Math.min(least, join.reducedCost());
    best[vertex].offer(join.reducedCost(), found.size());
    found.add(join);
  }

  /**
   * Up to so many routes, the very best first; then those that least repeat the customers of the
   * ones before.
   */
  List<Column> varied(int most, Function<Join, Column> route) {
    List<Join> joins =
        Arrays.stream(best)
            .filter(Objects::nonNull)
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
