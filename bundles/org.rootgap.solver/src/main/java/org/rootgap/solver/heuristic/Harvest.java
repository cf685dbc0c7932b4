package org.rootgap.solver.heuristic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Trip;

/**
 * Collects the routes of good drafts, the cheapest for each set of customers. Routes from many
 * drafts often make a better plan than any of them. Thread-safe.
 */
public final class Harvest {
  private static final int MOST_ROUTES = 30_000;

  private final long[] keys;
  private Map<Long, Reaped> routes = new LinkedHashMap<>();

  private record Reaped(Trip trip, long cost) {}

  /** An empty one for this network. */
  public Harvest(Network network) {
    keys = new SplittableRandom(0).longs(network.size()).toArray();
  }

  /** Takes out what has been collected. */
  public synchronized List<Trip> take() {
    List<Trip> trips = routes.values().stream().map(Reaped::trip).toList();
    routes = new LinkedHashMap<>();
    return trips;
  }

  /** Two sets may share a key, by a tiny chance; then a route is merely lost. */
  synchronized void note(Tour tour) {
    if (tour.size == 0 || tour.rules.excess(tour.load) > 0) return;
    long key = tour.rules.vehicle().index();
    for (int place = 0; place < tour.size; place++) key += keys[tour.stops[place]];
    Reaped known = routes.get(key);
    if (known != null && known.cost() <= tour.cost) return;
    routes.put(key, new Reaped(tour.trip(), tour.cost));
    if (routes.size() > MOST_ROUTES) routes.remove(routes.keySet().iterator().next());
  }
}
