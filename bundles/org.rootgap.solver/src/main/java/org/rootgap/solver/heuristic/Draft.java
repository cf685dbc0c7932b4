package org.rootgap.solver.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rootgap.model.RouteCount;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Trip;

/**
 * A plan that is being changed, and can undo its changes since the last {@link #keep()}. It may
 * overload vehicles, leave customers waiting, and drive too few routes; it never drives too many.
 */
final class Draft {
  static final int WAITING = -1;

  final Network network;
  final Rules[] rules;

  /** Slots for tours; those from {@link #slots} on have never been used. */
  final Tour[] tours;

  /** slotOf[c] is the slot of the tour that serves customer c, or {@link #WAITING}. */
  final int[] slotOf;

  /** The customers that no tour serves, in the first {@link #waitingCount} places. */
  final int[] waiting;

  int slots;
  int waitingCount;

  private final RouteCount routeCount;
  private final int[] routesOfType;
  private int routes;
  private long cost;
  private long excess;

  private final Tour[] saved;
  private final boolean[] isTouched;
  private final int[] touched;
  private int touchedCount;
  private final int[] savedWaiting;
  private int savedWaitingCount;

  /** A draft in which every customer is waiting. */
  Draft(Network network) {
    this.network = network;
    int size = network.size();
    rules = network.vehicles().stream().map(Rules::of).toArray(Rules[]::new);
    routeCount = network.routeCount();
    routesOfType = new int[rules.length];
    tours = new Tour[size];
    saved = new Tour[size];
    Arrays.setAll(tours, slot -> new Tour(rules[0]));
    Arrays.setAll(saved, slot -> new Tour(rules[0]));
    isTouched = new boolean[size];
    touched = new int[size];
    slotOf = new int[size];
    Arrays.fill(slotOf, WAITING);
    waiting = IntStream.range(1, size).toArray();
    waitingCount = waiting.length;
    savedWaiting = new int[size];
    keep();
  }

  long cost() {
    return cost;
  }

  long excess() {
    return excess;
  }

  int routes() {
    return routes;
  }

  /** How many customers are waiting, and how many routes are missing. */
  int shortfall() {
    return waitingCount + Math.max(routeCount.least() - routes, missingOfTypes());
  }

  boolean isFeasible() {
    return excess == 0 && shortfall() == 0;
  }

  boolean hasSpare(Rules type) {
    return routesOfType[type.vehicle().index()] < type.vehicle().count().most();
  }

  boolean mayOpen(Rules type) {
    return routes < routeCount.most() && hasSpare(type);
  }

  /** Whether one more route of this type would lessen the shortfall. */
  boolean lacks(Rules type) {
    return routesOfType[type.vehicle().index()] < type.vehicle().count().least()
        || routeCount.least() - routes > missingOfTypes();
  }

  /** Whether this type could do with a route fewer. */
  boolean hasSurplus(Rules type) {
    return routesOfType[type.vehicle().index()] > type.vehicle().count().least();
  }

  int touchedCount() {
    return touchedCount;
  }

  int touched(int index) {
    return touched[index];
  }

  boolean isTouched(int slot) {
    return isTouched[slot];
  }

  /** The slot of an empty tour of this type. */
  int open(Rules type) {
    int slot = 0;
    while (tours[slot].size > 0) slot++;
    slots = Math.max(slots, slot + 1);
    retype(slot, type);
    return slot;
  }

  /** Serves a customer that the caller has taken off the waiting list. */
  void insert(int slot, int place, int customer) {
    Tour tour = begin(slot);
    tour.insert(place, customer);
    tour.load += network.demand(customer);
    slotOf[customer] = slot;
    end(tour);
  }

  /** Sends so many consecutive stops to wait. */
  void remove(int slot, int place, int count) {
    Tour tour = begin(slot);
    for (int index = place; index < place + count; index++) {
      int customer = tour.stops[index];
      tour.load -= network.demand(customer);
      slotOf[customer] = WAITING;
      waiting[waitingCount++] = customer;
    }
    tour.remove(place, count);
    end(tour);
  }

  void retype(int slot, Rules type) {
    Tour tour = begin(slot);
    tour.retype(type);
    end(tour);
  }

  /** Empties the tour if a change has made it impossible. */
  void clearIfUndrivable(int slot) {
    if (!tours[slot].isDrivable()) remove(slot, 0, tours[slot].size);
  }

  /** Starts again from these trips. A customer is served where it first occurs, or else waits. */
  void replaceWith(List<Trip> trips) {
    for (int slot = 0; slot < slots; slot++) remove(slot, 0, tours[slot].size);
    for (Trip trip : trips) {
      int[] stops =
          Arrays.stream(trip.stops()).distinct().filter(stop -> slotOf[stop] == WAITING).toArray();
      if (2 * stops.length <= trip.stops().length || !mayOpen(rules[trip.vehicle()])) continue;
      int slot = open(rules[trip.vehicle()]);
      for (int stop : stops) insert(slot, tours[slot].size, stop);
      waitingCount = 0;
      clearIfUndrivable(slot);
    }
    waitingCount = 0;
    for (int customer = 1; customer < slotOf.length; customer++) {
      if (slotOf[customer] == WAITING) waiting[waitingCount++] = customer;
    }
  }

  void keep() {
    while (touchedCount > 0) isTouched[touched[--touchedCount]] = false;
    System.arraycopy(waiting, 0, savedWaiting, 0, waitingCount);
    savedWaitingCount = waitingCount;
  }

  void undo() {
    while (touchedCount > 0) {
      int slot = touched[--touchedCount];
      isTouched[slot] = false;
      Tour tour = tours[slot];
      count(tour, -1);
      tour.copyFrom(saved[slot]);
      count(tour, 1);
      for (int place = 0; place < tour.size; place++) slotOf[tour.stops[place]] = slot;
    }
    waitingCount = savedWaitingCount;
    System.arraycopy(savedWaiting, 0, waiting, 0, waitingCount);
    for (int index = 0; index < waitingCount; index++) slotOf[waiting[index]] = WAITING;
  }

  List<Trip> trips() {
    return Arrays.stream(tours, 0, slots).filter(tour -> tour.size > 0).map(Tour::trip).toList();
  }

  private int missingOfTypes() {
    int missing = 0;
    for (int type = 0; type < rules.length; type++)
      missing += Math.max(0, rules[type].vehicle().count().least() - routesOfType[type]);
    return missing;
  }

  private Tour begin(int slot) {
    if (!isTouched[slot]) {
      isTouched[slot] = true;
      touched[touchedCount++] = slot;
      saved[slot].copyFrom(tours[slot]);
    }
    count(tours[slot], -1);
    return tours[slot];
  }

  private void end(Tour tour) {
    tour.changed();
    count(tour, 1);
  }

  private void count(Tour tour, int sign) {
    if (tour.size == 0) return;
    routes += sign;
    routesOfType[tour.rules.vehicle().index()] += sign;
    cost += sign * tour.cost;
    excess += sign * tour.rules.excess(tour.load);
  }
}
