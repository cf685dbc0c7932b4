package org.rootgap.solver.bcp.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.VertexSet;

/**
 * Finds violated clique cuts: grows a clique greedily from each fractional route in the graph of
 * routes that share a customer, and reduces it to a key set.
 */
public final class CliqueSeparator {
  private static final double LEAST_VIOLATION = 0.03;

  /** Each row of a key is a bit that labels differ in, at every vertex. */
  private static final int MOST_ROWS = 12;

  private static final int TRIES_FROM_EACH_ROUTE = 3;

  private final Fractional solution;

  /** The customers of each fractional route. */
  private final VertexSet[] sets;

  private final double[] values;

  /** conflicts[r] has the other routes that share a customer with route r. */
  private final BitSet[] conflicts;

  private record Violated(CliqueCut cut, double score) {}

  private CliqueSeparator(Fractional solution) {
    this.solution = solution;
    values = solution.values();
    sets = solution.columns().stream().map(Column::visited).toArray(VertexSet[]::new);
    conflicts = new BitSet[sets.length];
    for (int route = 0; route < sets.length; route++) {
      conflicts[route] = new BitSet();
      for (int other = 0; other < sets.length; other++)
        conflicts[route].set(other, other != route && sets[route].overlap(sets[other]) > 0);
    }
  }

  /** Up to so many violated cuts, the best first. */
  public static List<CliqueCut> separate(Fractional solution, int most, SplittableRandom random) {
    CliqueSeparator separator = new CliqueSeparator(solution);
    Set<BitSet> cliques = new LinkedHashSet<>();
    for (int route = 0; route < separator.sets.length; route++) {
      for (int attempt = 0; attempt < TRIES_FROM_EACH_ROUTE; attempt++)
        cliques.add(separator.grow(route, attempt, random));
    }
    Set<String> seen = new HashSet<>();
    return cliques.stream()
        .map(separator::reduce)
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(violated -> -violated.score()))
        .map(Violated::cut)
        .filter(cut -> seen.add(Arrays.toString(cut.rows())))
        .limit(most)
        .toList();
  }

  private BitSet grow(int seed, double noise, SplittableRandom random) {
    BitSet clique = new BitSet();
    BitSet candidates = (BitSet) conflicts[seed].clone();
    clique.set(seed);
    while (!candidates.isEmpty()) {
      int best = -1;
      double most = -1;
      for (int route = candidates.nextSetBit(0);
          route >= 0;
          route = candidates.nextSetBit(route + 1)) {
        double worth = values[route] * (1 + noise * random.nextDouble());
        if (worth > most) {
          most = worth;
          best = route;
        }
      }
      clique.set(best);
      candidates.and(conflicts[best]);
    }
    return clique;
  }

  /** Routes of little value are left out until the key is small enough. */
  private Optional<Violated> reduce(BitSet clique) {
    int[] members =
        clique.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(route -> -values[route]))
            .limit(Long.SIZE)
            .mapToInt(Integer::intValue)
            .toArray();
    for (int count = members.length;
        Arrays.stream(members, 0, count).mapToDouble(route -> values[route]).sum()
            > 1 + LEAST_VIOLATION;
        count--) {
      int[] kept = Arrays.copyOf(members, count);
      int[] rows = keyRows(kept);
      if (rows.length > MOST_ROWS) continue;
      CliqueCut cut = new CliqueCut(rows, keyColumns(kept, rows));
      return Optional.of(new Violated(cut, (solution.of(cut) - 1) / rows.length));
    }
    return Optional.empty();
  }

  /**
   * A minimal set of customers on which every two members still meet. Those on few members go
   * first, so dominated rows do.
   */
  private int[] keyRows(int[] members) {
    Map<Integer, Long> membersOn = new TreeMap<>();
    for (int member = 0; member < members.length; member++) {
      for (int customer : sets[members[member]].toArray())
        membersOn.merge(customer, 1L << member, (left, right) -> left | right);
    }
    for (int customer :
        membersOn.keySet().stream()
            .sorted(Comparator.comparingInt(row -> Long.bitCount(membersOn.get(row))))
            .toList()) {
      long on = membersOn.remove(customer);
      if (!stillMeet(on, membersOn.values())) membersOn.put(customer, on);
    }
    return membersOn.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  private static boolean stillMeet(long members, Collection<Long> rows) {
    for (long left = members; left != 0; left &= left - 1) {
      long met = 0;
      for (long row : rows) met |= (row & Long.lowestOneBit(left)) == 0 ? 0 : row;
      if ((members & ~met) != 0) return false;
    }
    return true;
  }

  /** The members on these rows, less those that include another. */
  private int[] keyColumns(int[] members, int[] rows) {
    int[] keys =
        Arrays.stream(members)
            .map(
                route ->
                    IntStream.range(0, rows.length)
                        .filter(place -> sets[route].contains(rows[place]))
                        .map(place -> 1 << place)
                        .sum())
            .distinct()
            .toArray();
    return Arrays.stream(keys)
        .filter(key -> Arrays.stream(keys).noneMatch(other -> other != key && (other & ~key) == 0))
        .toArray();
  }
}
