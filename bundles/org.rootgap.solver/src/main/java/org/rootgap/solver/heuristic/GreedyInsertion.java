package org.rootgap.solver.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Vehicle;

/**
 * Recreates a draft: puts each waiting customer where it costs least, overlooking a place now and
 * then.
 */
final class GreedyInsertion {
  /** One in so many of the best places is overlooked. */
  private static final int BLINK = 100;

  /** With more tours than this, only those that serve a near customer are tried at first. */
  private static final int FEW_TOURS = 12;

  private static final int NEAR = 30;

  private final Draft draft;
  private final Network network;
  private final SplittableRandom random;
  private final Tour empty;
  private final long[] order;
  private final int[] candidates;
  private final long[] listedAt;
  private long listing;
  private long work;

  private double bestCost;
  private int bestSlot;
  private int bestPlace;

  GreedyInsertion(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    network = draft.network;
    empty = new Tour(draft.rules[0]);
    order = new long[network.size()];
    candidates = new int[network.size()];
    listedAt = new long[network.size()];
  }

  /** The places that have been tried so far. */
  long work() {
    return work;
  }

  /** Inserts whoever fits; an overload costs the penalty for each unit. */
  void recreate(double penalty) {
    int count = sortWaiting();
    draft.waitingCount = 0;
    for (int index = 0; index < count; index++) {
      int customer = (int) (order[index] & Character.MAX_VALUE);
      if (!insert(customer, penalty)) draft.waiting[draft.waitingCount++] = customer;
    }
  }

  /** At random, largest first, farthest first or closest first, in the paper's proportions. */
  private int sortWaiting() {
    int rule = random.nextInt(11);
    Vehicle vehicle = draft.rules[0].vehicle();
    for (int index = 0; index < draft.waitingCount; index++) {
      int customer = draft.waiting[index];
      float key =
          rule < 4
              ? random.nextFloat()
              : rule < 8 ? network.demand(customer) : vehicle.cost(0, customer);
      long rank = Float.floatToIntBits(key);
      order[index] = (rule == 10 ? rank : -rank) << Character.SIZE | customer;
    }
    Arrays.sort(order, 0, draft.waitingCount);
    return draft.waitingCount;
  }

  private boolean insert(int customer, double penalty) {
    bestCost = Vehicle.NO_WAY / 2.0;
    bestSlot = -1;
    Rules opened = cheapestNewTour(customer, penalty);
    if (opened == null || !draft.lacks(opened)) {
      boolean many = draft.routes() > FEW_TOURS;
      if (many) tryTours(listNearTours(customer), customer, penalty);
      if (!many || bestSlot < 0 || overloads(bestSlot, customer) && random.nextInt(4) == 0)
        tryTours(listAllTours(), customer, penalty);
    }
    if (bestSlot >= 0) {
      draft.insert(bestSlot, bestPlace, customer);
    } else if (opened != null) {
      draft.insert(draft.open(opened), 0, customer);
    }
    return bestSlot >= 0 || opened != null;
  }

  /** The type for a tour of this customer alone, or null. A type that lacks routes comes first. */
  private Rules cheapestNewTour(int customer, double penalty) {
    Rules best = null;
    for (Rules type : draft.rules) {
      if (!draft.mayOpen(type)) continue;
      Vehicle vehicle = type.vehicle();
      double cost =
          vehicle.fixedCost()
              + vehicle.cost(0, customer)
              + vehicle.cost(customer, 0)
              + penalty * type.excess(network.demand(customer));
      boolean lacking = draft.lacks(type);
      boolean better = best != null && lacking != draft.lacks(best) ? lacking : cost < bestCost;
      if (!better || cost >= Vehicle.NO_WAY) continue;
      empty.retype(type);
      empty.changed();
      if (empty.fits(0, customer)) {
        best = type;
        bestCost = cost;
      }
    }
    return best;
  }

  private int listAllTours() {
    int count = 0;
    for (int slot = 0; slot < draft.slots; slot++) {
      if (draft.tours[slot].size > 0) candidates[count++] = slot;
    }
    return count;
  }

  private int listNearTours(int customer) {
    int[] nearest = network.nearest(customer);
    int count = 0;
    listing++;
    for (int rank = 0; rank < Math.min(NEAR, nearest.length); rank++) {
      int slot = draft.slotOf[nearest[rank]];
      if (slot != Draft.WAITING && listedAt[slot] != listing) {
        listedAt[slot] = listing;
        candidates[count++] = slot;
      }
    }
    return count;
  }

  /** Tours with room come first: their best place rules out most overloads unseen. */
  private void tryTours(int count, int customer, double penalty) {
    int full = 0;
    for (int index = 0; index < count; index++) {
      int slot = candidates[index];
      if (overloads(slot, customer)) {
        candidates[full++] = slot;
      } else {
        tryPlaces(slot, customer, 0);
      }
    }
    for (int index = 0; index < full; index++) {
      Tour tour = draft.tours[candidates[index]];
      double fine =
          penalty
              * (tour.rules.excess(tour.load + network.demand(customer))
                  - tour.rules.excess(tour.load));
      if (fine < bestCost) tryPlaces(candidates[index], customer, fine);
    }
    work += count + NEAR;
  }

  private boolean overloads(int slot, int customer) {
    Tour tour = draft.tours[slot];
    return tour.rules.excess(tour.load + network.demand(customer)) > 0;
  }

  private void tryPlaces(int slot, int customer, double fine) {
    Tour tour = draft.tours[slot];
    Vehicle vehicle = tour.rules.vehicle();
    long[] costs = vehicle.costs();
    int size = vehicle.size();
    // Where it is allowed, both legs are read from the customer's own row, which is in the cache.
    int inwardStart = vehicle.symmetric() ? customer * size : customer;
    int inwardStride = vehicle.symmetric() ? 1 : size;
    long limit = (long) (bestCost - fine);
    int before = 0;
    for (int place = 0; place <= tour.size; place++) {
      int after = place == tour.size ? 0 : tour.stops[place];
      long detour =
          costs[inwardStart + before * inwardStride]
              + costs[customer * size + after]
              - tour.legs[place];
      if (detour < limit && tour.fits(place, customer) && random.nextInt(BLINK) != 0) {
        limit = detour;
        bestCost = detour + fine;
        bestSlot = slot;
        bestPlace = place;
      }
      before = after;
    }
    work += tour.size;
  }
}
