package org.rootgap.solver.heuristic;

import java.util.List;
import java.util.SplittableRandom;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Trip;

/** Ever longer rounds, which take turns to start from the best plan and from nothing. */
public final class GrowingRestarts implements Restarts {
  private static final double HOT = 1;
  private static final double WARM = 0.4;

  /** With no fresh starts, each round must stray farther from the best plan. */
  private static final double REHEATED = 0.6;

  private static final double GROWTH = 1.3;

  /** Above so many customers a fresh start cannot catch up in any time that a user would wait. */
  private static final int MOST_FOR_FRESH_STARTS = 250;

  private final boolean startsAfresh;
  private double stepsPerCustomer = 100;
  private int rounds;

  /** For a network of this size. */
  public GrowingRestarts(Network network) {
    startsAfresh = network.customers() <= MOST_FOR_FRESH_STARTS;
  }

  /** The rounds that have begun. */
  int rounds() {
    return rounds;
  }

  @Override
  public Round next(List<Trip> best, SplittableRandom random) {
    boolean fresh = best.isEmpty() || startsAfresh && rounds % 3 != 0;
    Round round =
        new Round(
            fresh ? List.of() : best,
            fresh ? HOT : startsAfresh ? WARM : REHEATED,
            stepsPerCustomer);
    stepsPerCustomer *= startsAfresh ? GROWTH : 2;
    rounds++;
    return round;
  }
}
