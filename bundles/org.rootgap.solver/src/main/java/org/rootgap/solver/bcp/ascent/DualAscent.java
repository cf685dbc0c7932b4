package org.rootgap.solver.bcp.ascent;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.search.Search;

/**
 * Subgradient ascent on the customers' prices (Baldacci, Christofides and Mingozzi, 2008). A
 * customer's dual is its price plus its weight at the best rate of a route through it, so no route
 * costs less than the duals of its stops. Most steps try near legs only and give no bound; the last
 * of each round tries every leg, and those that it uses count as near from then on.
 */
public final class DualAscent {
  private static final int NEAR = 10;
  private static final int ROUNDS = 10;
  private static final int STEPS_PER_ROUND = 40;

  /** The root mean square of the first step, in usual legs, and what each round leaves of it. */
  private static final double FIRST_STEP = 0.15;

  private static final double SHRINKING = 0.7;

  /** The share of a step's direction that is the one before. */
  private static final double MOMENTUM = 0.7;

  private final Network network;
  private final Search search;
  private final int[] weights;
  private final QRoutes routes;
  private final long[] prices;
  private final double[] direction;
  private final int[][] near;

  private DualAscent(Network network, Search search, Loads loads, long[] guesses) {
    this.network = network;
    this.search = search;
    weights = loads.weights;
    routes = new QRoutes(network, loads);
    prices = Arrays.stream(guesses).map(DualAscent::clamped).toArray();
    direction = new double[network.size()];
    near = new int[network.size()][0];
    for (int customer = 1; customer < near.length; customer++) {
      for (int other : Arrays.stream(network.nearest(customer)).limit(NEAR).toArray())
        makeNear(customer, other);
    }
  }

  /**
   * Raises the search's root bound, and returns the duals of the best round, by vertex. Empty if
   * the demands do not suit.
   *
   * @param guesses the first prices, by vertex
   * @param work hears of the work as it is done, and may throw to end it
   */
  public static Optional<long[]> run(
      Network network, Search search, long[] guesses, LongConsumer work) {
    Loads loads = new Loads(network);
    return loads.isUsable()
        ? Optional.of(new DualAscent(network, search, loads, guesses).climb(work))
        : Optional.empty();
  }

  private long[] climb(LongConsumer work) {
    int[][] everyone = new int[near.length][];
    Arrays.fill(everyone, IntStream.range(1, near.length).toArray());
    long[] best = null;
    double length = FIRST_STEP * network.usualLeg();
    for (int round = 0; round < ROUNDS; round++, length *= SHRINKING) {
      for (int step = 0; step < STEPS_PER_ROUND; step++) {
        routes.find(prices, near, work);
        move(length);
      }
      routes.find(prices, everyone, work);
      long[] duals = duals();
      if (best == null || sum(duals) > sum(best)) best = duals;
      search.raiseRootBound(sum(duals));
      for (int[] route : routes.routes) {
        for (int place = 1; place < route.length; place++) makeNear(route[place - 1], route[place]);
      }
    }
    return best;
  }

  private long[] duals() {
    long[] duals = new long[prices.length];
    for (int customer = 1; customer < duals.length; customer++)
      duals[customer] = prices[customer] + weights[customer] * routes.rates[customer];
    return duals;
  }

  /** Raises the prices of those whom the routes serve too little, and lowers the others. */
  private void move(double length) {
    double[] lacking = new double[prices.length];
    Arrays.fill(lacking, 1, lacking.length, 1);
    for (int customer = 1; customer < prices.length; customer++) {
      int load = 0;
      for (int stop : routes.routes[customer]) load += weights[stop];
      for (int stop : routes.routes[customer]) lacking[stop] -= (double) weights[customer] / load;
    }
    double squares = 0;
    for (int customer = 1; customer < prices.length; customer++) {
      direction[customer] = MOMENTUM * direction[customer] + (1 - MOMENTUM) * lacking[customer];
      squares += direction[customer] * direction[customer];
    }
    double factor = length / Math.sqrt(Math.max(1e-12, squares / network.customers()));
    for (int customer = 1; customer < prices.length; customer++)
      prices[customer] = clamped((long) (prices[customer] + factor * direction[customer]));
  }

  private void makeNear(int first, int second) {
    if (Arrays.stream(near[first]).anyMatch(known -> known == second)) return;
    near[first] = IntStream.concat(Arrays.stream(near[first]), IntStream.of(second)).toArray();
    makeNear(second, first);
  }

  /** Never more than the true sum: the margin is far above the error of adding them up. */
  private static long sum(long[] duals) {
    return (long)
        Math.floor(Arrays.stream(duals).mapToDouble(dual -> dual - 1e-11 * Math.abs(dual)).sum());
  }

  private static long clamped(long price) {
    return Math.max(-QRoutes.MOST_PRICE, Math.min(QRoutes.MOST_PRICE, price));
  }
}
