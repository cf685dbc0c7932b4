package org.rootgap.solver.tsptw.dp;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.rootgap.solver.tsptw.network.Goal;
import org.rootgap.solver.tsptw.network.Network;

/**
 * Raises the bound of the ng-path relaxation with the volume algorithm (Barahona and Anbil, 2000),
 * and grows the ng sets where its paths cycle.
 */
final class Ascent {
  private static final double GREATEST_BLEND = 0.1;
  private static final int PATIENCE = 5;

  private final Network network;
  private final Goal goal;
  private final LongConsumer bounds;
  private final Neighbourhoods neighbourhoods;
  private final NgLabelling labelling;
  private int[][] predecessors;
  private int labelLimit;

  /** The best multipliers so far, and their bound. */
  private Multipliers centre;

  private double value;

  /** An average of recent subgradients. */
  private double[] direction;

  private double step = 0.1;
  private int failures;

  Ascent(Network network, Goal goal, LongConsumer bounds) {
    this.network = network;
    this.goal = goal;
    this.bounds = bounds;
    neighbourhoods = new Neighbourhoods(network.size());
    labelling = new NgLabelling(network, neighbourhoods, goal);
  }

  long work() {
    return labelling.work();
  }

  void startFrom(Multipliers guess) {
    centre = guess;
    direction = null;
  }

  /** Climbs for so many steps. Gives false if even the starting point needs too many labels. */
  boolean climb(int steps, int neighbours, int labels) {
    predecessors = network.predecessors();
    labelLimit = labels;
    step = Math.max(step, 0.1);
    Prices prices = label(centre, neighbours);
    if (prices == null) return false;
    value = labelling.bestCost() + prices.total();
    if (direction == null) direction = subgradient(labelling.bestPath());
    for (int count = 0; count < steps; count++) {
      if (count % 2 == 0) neighbourhoods.forbidCycles(labelling.bestPath(), neighbours);
      Multipliers trial = stepped();
      prices = label(trial, neighbours);
      if (prices == null) step /= 2;
      else learn(trial, labelling.bestCost() + prices.total());
    }
    return true;
  }

  /**
   * The completion bounds of the best multipliers, in a table of about so many entries; or null.
   */
  CompletionBounds completionBounds(long entries) {
    Prices prices = label(centre, 0);
    return prices == null
        ? null
        : new CompletionBounds(network, neighbourhoods, labelling, prices, entries);
  }

  private Prices label(Multipliers guess, int neighbours) {
    Prices prices = new Prices(network, predecessors, guess);
    if (!labelling.run(prices, predecessors, labelLimit)) {
      neighbourhoods.forbidCycles(labelling.lastPath(), neighbours);
      return null;
    }
    bounds.accept(labelling.bestCost() + prices.total());
    int[] path = labelling.bestPath();
    if (path.length == network.size() && Arrays.stream(path).distinct().count() == path.length)
      goal.offer(path);
    goal.poll();
    return prices;
  }

  private Multipliers stepped() {
    double[] values = centre.values().clone();
    double norm = 1e-3;
    for (int place = 0; place < values.length; place++) {
      if (!isBlocked(place, direction[place])) norm += direction[place] * direction[place];
    }
    double gap =
        Math.min(
            Math.max(goal.ceiling() - value, 2e-4 * value),
            0.1 * Math.max(value, 0.1 * goal.ceiling()));
    for (int place = 0; place < values.length; place++) {
      values[place] += step * gap / norm * direction[place];
      if (place >= network.size()) values[place] = Math.max(0, values[place]);
    }
    return new Multipliers(centre.sets(), values);
  }

  /** A set's prize cannot go below zero. */
  private boolean isBlocked(int place, double slope) {
    return place >= network.size() && slope < 0 && centre.values()[place] == 0;
  }

  private void learn(Multipliers trial, double bound) {
    double[] slope = subgradient(labelling.bestPath());
    double agreement = 0;
    double along = 0;
    double apart = 1e-12;
    for (int place = 0; place < slope.length; place++) {
      if (isBlocked(place, direction[place])) continue;
      agreement += slope[place] * direction[place];
      along += direction[place] * (direction[place] - slope[place]);
      apart += (direction[place] - slope[place]) * (direction[place] - slope[place]);
    }
    double blend = Math.max(GREATEST_BLEND / 10, Math.min(GREATEST_BLEND, along / apart));
    for (int place = 0; place < slope.length; place++)
      direction[place] += blend * (slope[place] - direction[place]);
    if (bound > value) {
      centre = trial;
      value = bound;
      failures = 0;
      if (agreement >= 0) step = Math.min(2, step * 1.3);
    } else if (++failures % PATIENCE == 0) {
      step *= 0.66;
    }
  }

  private double[] subgradient(int[] path) {
    int size = network.size();
    double[] slope = new double[centre.values().length];
    Arrays.fill(slope, 1);
    for (int node : path) slope[node]--;
    for (int set = 0; set < centre.sets().size(); set++) {
      boolean[] inside = centre.sets().get(set);
      for (int place = 1; place < path.length; place++) {
        if (inside[path[place]] && !inside[path[place - 1]]) slope[size + set]--;
      }
    }
    return slope;
  }
}
