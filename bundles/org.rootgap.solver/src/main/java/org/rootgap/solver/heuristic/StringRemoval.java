package org.rootgap.solver.heuristic;

import java.util.SplittableRandom;

/**
 * Ruins a draft: takes strings of stops out of tours that pass near one another (Christiaens and
 * Vanden Berghe, 2020).
 */
final class StringRemoval {
  private static final double MEAN_REMOVED = 10;
  private static final double LONGEST_STRING = 10;

  /** How often a string leaves some stops in its middle in place. */
  private static final double SPLIT_CHANCE = 0.5;

  private static final double LONGER_MIDDLE_CHANCE = 0.9;

  private final Draft draft;
  private final SplittableRandom random;

  StringRemoval(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
  }

  void ruin() {
    int customers = draft.network.customers();
    double longest = Math.min(LONGEST_STRING, (double) customers / Math.max(1, draft.routes()));
    int strings = (int) (1 + random.nextDouble() * (4 * MEAN_REMOVED / (1 + longest) - 1));
    boolean nearWaiting = draft.waitingCount > 0 && random.nextBoolean();
    int seed =
        nearWaiting
            ? draft.waiting[random.nextInt(draft.waitingCount)]
            : 1 + random.nextInt(customers);
    int[] nearest = draft.network.nearest(seed);
    for (int rank = -1; rank < nearest.length && draft.touchedCount() < strings; rank++) {
      int customer = rank < 0 ? seed : nearest[rank];
      int slot = draft.slotOf[customer];
      if (slot != Draft.WAITING && !draft.isTouched(slot)) removeAround(slot, customer, longest);
    }
  }

  private void removeAround(int slot, int customer, double longest) {
    Tour tour = draft.tours[slot];
    int length = (int) (1 + random.nextDouble() * Math.min(tour.size, longest));
    int middle = 0;
    if (length > 1 && length < tour.size && random.nextDouble() < SPLIT_CHANCE) {
      middle = 1;
      while (length + middle < tour.size && random.nextDouble() < LONGER_MIDDLE_CHANCE) middle++;
    }
    int span = length + middle;
    int place = tour.placeOf(customer);
    int first =
        random.nextInt(Math.max(0, place - span + 1), Math.min(place, tour.size - span) + 1);
    int leading = middle == 0 ? length : random.nextInt(1, length);
    if (middle > 0) draft.remove(slot, first + leading + middle, length - leading);
    draft.remove(slot, first, leading);
    draft.clearIfUndrivable(slot);
  }
}
