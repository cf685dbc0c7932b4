package org.rootgap.solver.heuristic;

import java.util.SplittableRandom;
import org.rootgap.solver.network.Vehicle;

/**
 * Moves tours between vehicle types, and so between depots, which insertion alone would seldom do.
 */
final class Retyping {
  /** One ruin in so many also changes a type. */
  private static final int RARITY = 5;

  private final Draft draft;
  private final SplittableRandom random;

  Retyping(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
  }

  /**
   * Now and then gives a ruined tour another type; where none is spare, two tours exchange theirs.
   */
  void shake() {
    if (draft.rules.length == 1 || draft.touchedCount() == 0 || random.nextInt(RARITY) != 0) return;
    int slot = draft.touched(random.nextInt(draft.touchedCount()));
    Rules type = draft.rules[random.nextInt(draft.rules.length)];
    if (draft.tours[slot].size == 0) return;
    if (!draft.hasSpare(type)) {
      int other =
          random.nextBoolean()
              ? draft.touched(random.nextInt(draft.touchedCount()))
              : random.nextInt(draft.slots);
      if (draft.tours[other].size == 0 || other == slot) return;
      type = draft.tours[other].rules;
      draft.retype(other, draft.tours[slot].rules);
      draft.clearIfUndrivable(other);
    }
    draft.retype(slot, type);
    draft.clearIfUndrivable(slot);
  }

  /** Gives each changed tour the spare type that drives it most cheaply. */
  void settle(double penalty) {
    if (draft.rules.length == 1) return;
    for (int index = 0; index < draft.touchedCount(); index++) {
      int slot = draft.touched(index);
      Tour tour = draft.tours[slot];
      if (tour.size == 0 || !draft.hasSurplus(tour.rules)) continue;
      for (Rules type : draft.rules) {
        if (type == tour.rules || !draft.hasSpare(type)) continue;
        double room = tour.cost + penalty * (tour.rules.excess(tour.load) - type.excess(tour.load));
        if (room > 0
            && type.vehicle().routeCost(tour.stops, tour.size) < Math.min(room, Vehicle.NO_WAY)
            && type.forward().allows(tour.stops, tour.size)) draft.retype(slot, type);
      }
    }
  }
}
