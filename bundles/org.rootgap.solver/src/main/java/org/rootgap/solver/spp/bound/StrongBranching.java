package org.rootgap.solver.spp.bound;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;

/**
 * Chooses the pair of rows whose two children both gain most. A few pairs are tried with a little
 * work each; the others are judged by what they gained at earlier nodes.
 */
public final class StrongBranching {
  private static final int TRIALS = 3;

  /** Added trials at the root, halved every second level. */
  private static final int ROOT_TRIALS = 20;

  /** A child that gains nothing still lets its sibling's gain count. */
  private static final double LEAST_GAIN_IN_MEAN_COSTS = 1e-4;

  private final Goal goal;
  private final double leastGain;
  private final Map<Long, Gains> history = new HashMap<>();

  /** What each child gained for a unit of the pair's change. */
  private record Gains(double together, double apart) {
    double score(Pair pair) {
      return together * (1 - pair.together()) * apart * pair.together();
    }

    Gains mean(Gains other) {
      return new Gains((together + other.together) / 2, (apart + other.apart) / 2);
    }
  }

  /** For the nodes of one thread. */
  public StrongBranching(Matrix matrix, Goal goal) {
    this.goal = goal;
    leastGain = LEAST_GAIN_IN_MEAN_COSTS * matrix.meanCost();
  }

  /**
   * The split by the best of these pairs; empty if none splits the node.
   *
   * @param bound the node's
   * @param trial guesses the bound of a propagated child
   */
  public Optional<Split> choose(
      Domain domain, List<Pair> pairs, int depth, long bound, ToDoubleFunction<Domain> trial) {
    Optional<Split> best = Optional.empty();
    double bestScore = -1;
    double gap = Math.max(leastGain, (double) goal.ceiling() - bound);
    ToDoubleFunction<int[]> gainWithout =
        lost -> {
          Domain child = new Domain(domain);
          for (int column : lost) child.remove(column);
          double gain = child.propagate() ? trial.applyAsDouble(child) - bound : gap;
          return gain > leastGain ? Math.min(gap, gain) : leastGain;
        };
    for (Pair pair : shortList(pairs, TRIALS + (ROOT_TRIALS >> Math.min(30, depth / 2)))) {
      Split split = pair.split(domain);
      if (!split.isProper()) continue;
      double together = gainWithout.applyAsDouble(split.first());
      double apart = gainWithout.applyAsDouble(split.second());
      history.merge(
          pair.key(),
          new Gains(together / (1 - pair.together()), apart / pair.together()),
          Gains::mean);
      if (together * apart > bestScore) {
        bestScore = together * apart;
        best = Optional.of(split);
      }
      if (Math.min(together, apart) >= gap) break;
    }
    return best;
  }

  /** Half from the best that have been tried before, and the rest from those that have not. */
  private List<Pair> shortList(List<Pair> pairs, int size) {
    Map<Boolean, List<Pair>> known =
        pairs.stream().collect(Collectors.partitioningBy(pair -> history.containsKey(pair.key())));
    int fromHistory = Math.max((size + 1) / 2, size - known.get(false).size());
    Stream<Pair> proven =
        known.get(true).stream()
            .sorted(Comparator.comparingDouble(pair -> -history.get(pair.key()).score(pair)))
            .limit(fromHistory);
    return Stream.concat(proven, known.get(false).stream()).limit(size).toList();
  }
}
