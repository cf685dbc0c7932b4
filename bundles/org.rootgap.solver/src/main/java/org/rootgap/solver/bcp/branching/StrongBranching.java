package org.rootgap.solver.bcp.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.rootgap.solver.bcp.master.Master;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.network.Network;

/**
 * Strong branching in phases (Pecin, Pessoa, Poggi and Uchoa, 2017): history and fractionality
 * choose some candidates, the LP alone ranks them, and heuristic pricing ranks the best few.
 * Threads share it.
 */
public final class StrongBranching {
  private static final int PIVOTS = 150;

  private final Network network;
  private final long usualLeg;

  /** The mean score that each quantity had when the LP ranked it. */
  private final Map<Robust, History> history = new ConcurrentHashMap<>();

  private List<Robust> clusters;

  private record History(double mean, int count) {
    History plus(History other) {
      return new History(
          (mean * count + other.mean * other.count) / (count + other.count), count + other.count);
    }
  }

  private record Scored(Split split, double score) {}

  /**
   * How much to spend on one choice.
   *
   * @param byLp how many candidates the LP ranks
   * @param byPricing how many of those pricing ranks again
   */
  public record Breadth(int byLp, int byPricing) {}

  /** With no history yet. */
  public StrongBranching(Network network) {
    this.network = network;
    usualLeg = network.usualLeg();
  }

  /**
   * The best split of a solved master, if anything in its solution is fractional.
   *
   * @param gap no branch can gain more ticks than this
   * @param priceRoughly solves the master with heuristic pricing
   */
  public Optional<Split> choose(Master master, long gap, Breadth breadth, Runnable priceRoughly) {
    List<Split> candidates =
        shortlist(Candidates.of(network, clusters(), master.solution()), breadth.byLp());
    if (candidates.size() < 2) return candidates.stream().findFirst();
    long value = master.value();
    List<Scored> ranked =
        rank(
            candidates,
            gap,
            row -> master.valueWith(row, () -> master.solveRoughly(PIVOTS)) - value);
    ranked.forEach(
        entry ->
            history.merge(entry.split().quantity(), new History(entry.score(), 1), History::plus));
    if (breadth.byPricing() > 1) {
      List<Split> best = ranked.stream().limit(breadth.byPricing()).map(Scored::split).toList();
      ranked = rank(best, gap, row -> master.valueWith(row, priceRoughly) - value);
    }

    return Optional.of(ranked.get(0).split());
  }

  /** By the geometric mean of the shares of the gap that the two branches close. */
  private static List<Scored> rank(List<Split> splits, long gap, ToLongFunction<Row> gain) {
    ToDoubleFunction<Row> share =
        row -> Math.max(1e-4, Math.min(1, (double) gain.applyAsLong(row) / Math.max(1, gap)));
    List<Scored> scored = new ArrayList<>();
    double best = 0;
    for (Split split : splits) {
      double down = share.applyAsDouble(split.down());
      // Even a branch that closes the whole gap could not make up for this one.
      double score =
          Math.sqrt(down) < best / 2 ? down : Math.sqrt(down * share.applyAsDouble(split.up()));
      best = Math.max(best, score);
      scored.add(new Scored(split, score));
      if (score == 1) break;
    }
    scored.sort(Comparator.comparingDouble(entry -> -entry.score()));
    return scored;
  }

  /** Half by history; the rest from each kind in turn, the most fractional first. */
  private List<Split> shortlist(List<List<Split>> kinds, int count) {
    Map<Split, Double> known = new LinkedHashMap<>();
    kinds.stream()
        .flatMap(List::stream)
        .filter(split -> history.containsKey(split.quantity()))
        .forEach(
            split ->
                known.put(
                    split,
                    history.get(split.quantity()).mean() * Math.sqrt(split.fractionality())));
    Set<Split> chosen = new LinkedHashSet<>();
    known.keySet().stream()
        .sorted(Comparator.comparingDouble(split -> -known.get(split)))
        .limit(count / 2)
        .forEach(chosen::add);
    List<Iterator<Split>> queues =
        kinds.stream()
            .map(
                kind ->
                    kind.stream()
                        .sorted(
                            Comparator.comparingDouble(
                                split -> -promise(split, known.containsKey(split))))
                        .iterator())
            .toList();
    while (chosen.size() < count && queues.stream().anyMatch(Iterator::hasNext)) {
      for (Iterator<Split> queue : queues) {
        if (queue.hasNext()) chosen.add(queue.next());
      }
    }
    return List.copyOf(chosen);
  }

  /**
   * A long edge moves the bound more than a short one; what has been tried has had its chance by
   * history.
   */
  private double promise(Split split, boolean tried) {
    double length = 1;
    if (split.quantity() instanceof Robust.Edge edge) {
      length =
          Math.min(
              3, 0.5 + (double) network.vehicles().get(0).cost(edge.low(), edge.high()) / usualLeg);
    }
    return split.fractionality() * Math.sqrt(length) * (tried ? 0.5 : 1);
  }

  private synchronized List<Robust> clusters() {
    if (clusters == null)
      clusters = Clusters.of(network).stream().<Robust>map(Robust.Entries::new).toList();
    return clusters;
  }
}
