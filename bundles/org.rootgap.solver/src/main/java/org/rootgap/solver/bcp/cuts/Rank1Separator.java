package org.rootgap.solver.bcp.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.bcp.work.Parts;
import org.rootgap.solver.network.Network;

/** Picks a round of rank-1 cuts: well violated, small in memory, and spread over the customers. */
public final class Rank1Separator {
  private static final int NEAR_WHEN_LABELLING = 20;
  private static final int NEAR_WHEN_LISTED = 40;
  private static final int MOST_CUTS_ON_A_CUSTOMER = 8;

  /** Memories are worked out for so many times the cuts that are wanted. */
  private static final int SHORTLIST = 6;

  private static final int WORK_PER_VISIT = 100;

  private final Network network;
  private final Parts parts;
  private final SplittableRandom random;

  private record Scored(Rank1Cut cut, double score) {}

  /** A separator whose choices follow from the seed. */
  public Rank1Separator(Network network, Parts parts, long seed) {
    this.parts = parts;
    this.network = network;
    random = new SplittableRandom(seed);
  }

  /**
   * Up to so many violated cuts. One whose base is among the rows already has that cut's memory and
   * more, and is meant to replace it.
   */
  public List<Rank1Cut> separate(
      Fractional solution, List<Row> rows, List<Multipliers> sets, Memory.Kind kind, int most) {
    Map<Rank1Base, Rank1Cut> present = new HashMap<>();
    for (Row row : rows) {
      if (row.quantity() instanceof Rank1Cut cut) present.put(cut.base(), cut);
    }
    List<Scored> scored = new ArrayList<>();
    int[] listed = new int[network.size()];
    for (Rank1Search.Violated violated : violated(solution, sets, kind)) {
      if (scored.size() == SHORTLIST * most) break;
      if (!takeRoom(violated.base(), listed, SHORTLIST * MOST_CUTS_ON_A_CUSTOMER)) continue;
      Rank1Cut cut =
          MemoryChoice.cut(
              violated.base(), present.get(violated.base()), kind, solution, network.size());
      scored.add(new Scored(cut, violated.violation() / burden(cut, kind)));
    }
    scored.sort(Comparator.comparingDouble(entry -> -entry.score()));
    int[] taken = new int[network.size()];
    List<Rank1Cut> cuts = new ArrayList<>();
    for (Scored entry : scored) {
      if (cuts.size() < most && takeRoom(entry.cut().base(), taken, MOST_CUTS_ON_A_CUSTOMER))
        cuts.add(entry.cut());
    }
    return cuts;
  }

  /** The most violated first. Each set of multipliers has a search of its own. */
  private List<Rank1Search.Violated> violated(
      Fractional solution, List<Multipliers> sets, Memory.Kind kind) {
    List<SplittableRandom> randoms = sets.stream().map(set -> random.split()).toList();
    long workPerSet = (long) WORK_PER_VISIT * network.size() * solution.values().length;
    return parts
        .overRange(
            0,
            sets.size(),
            workPerSet,
            (first, end, meter) ->
                IntStream.range(first, end)
                    .mapToObj(set -> search(solution, sets.get(set), kind, randoms.get(set)))
                    .flatMap(List::stream)
                    .toList())
        .stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(cut -> -cut.violation()))
        .toList();
  }

  private List<Rank1Search.Violated> search(
      Fractional solution, Multipliers multipliers, Memory.Kind kind, SplittableRandom own) {
    Rank1Search search = new Rank1Search(network, solution, own);
    if (multipliers.equals(Multipliers.ONE_ROW)) {
      search.enumerateSingles();
    } else if (multipliers.equals(Multipliers.THREE_ROWS)) {
      search.enumerateTriples();
    } else {
      search.searchFromEach(multipliers, NEAR_WHEN_LABELLING / 2);
      search.searchFromEach(
          multipliers, kind == Memory.Kind.FULL ? NEAR_WHEN_LISTED : NEAR_WHEN_LABELLING);
    }
    return search.violated();
  }

  /** Large bases make the LP dense, and large memories make labels hard to compare. */
  private static double burden(Rank1Cut cut, Memory.Kind kind) {
    return Math.sqrt(
        cut.base().customers().length
            * (kind == Memory.Kind.FULL ? 1 : cut.memory().vertexCount()));
  }

  private static boolean takeRoom(Rank1Base base, int[] used, int limit) {
    for (int customer : base.customers()) {
      if (used[customer] >= limit) return false;
    }
    for (int customer : base.customers()) used[customer]++;
    return true;
  }
}
