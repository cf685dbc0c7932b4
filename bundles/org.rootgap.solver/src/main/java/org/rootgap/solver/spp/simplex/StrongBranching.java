package org.rootgap.solver.spp.simplex;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rootgap.lp.LinearProgram;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.bound.Pair;
import org.rootgap.solver.spp.bound.Split;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;

/**
 * Chooses the pair of rows whose two children both gain most. A few pairs are tried with a few
 * pivots each; the others are judged by what they gained at earlier nodes.
 */
final class StrongBranching {
  private static final int PIVOTS = 60;
  private static final int TRIALS = 3;

  /** Added trials at the root, halved every second level. */
  private static final int ROOT_TRIALS = 20;

  private final Tableau tableau;
  private final Goal goal;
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

  StrongBranching(Tableau tableau, Goal goal) {
    this.tableau = tableau;
    this.goal = goal;
  }

  Optional<Split> choose(Domain domain, Estimate<Frame> estimate, int depth) {
    Optional<Split> best = Optional.empty();
    double bestScore = -1;
    double gap = (double) goal.ceiling() - estimate.prices().bound();
    for (Pair pair :
        shortList(
            Pair.openIn(estimate.point(), domain),
            TRIALS + (ROOT_TRIALS >> Math.min(30, depth / 2)))) {
      Split split = pair.split(domain);
      if (!split.isProper()) continue;
      double together = gain(domain, split.first(), estimate, gap);
      double apart = gain(domain, split.second(), estimate, gap);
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
    int fromHistory = Math.max(size / 2, size - known.get(false).size());
    Stream<Pair> proven =
        known.get(true).stream()
            .sorted(Comparator.comparingDouble(pair -> -history.get(pair.key()).score(pair)))
            .limit(fromHistory);
    return Stream.concat(proven, known.get(false).stream()).limit(size).toList();
  }

  private double gain(Domain domain, int[] lost, Estimate<Frame> estimate, double gap) {
    Domain child = new Domain(domain);
    for (int column : lost) child.remove(column);
    if (!child.propagate()) return gap;
    tableau.load(estimate.state());
    tableau.restrictTo(child);
    tableau.solve(LinearProgram.Method.DUAL, PIVOTS);
    goal.spend(1 + tableau.pivots());
    double gain = tableau.objective() - estimate.prices().bound();
    return gain > tableau.tolerance() ? Math.min(gap, gain) : tableau.tolerance();
  }
}
