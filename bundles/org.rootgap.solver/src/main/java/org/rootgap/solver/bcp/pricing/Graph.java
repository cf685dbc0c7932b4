package org.rootgap.solver.bcp.pricing;

import java.util.stream.IntStream;
import org.rootgap.solver.bcp.master.Quantity;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.network.Limits;
import org.rootgap.solver.network.Resource;
import org.rootgap.solver.network.Vehicle;

/**
 * The routes of one vehicle type that are still of interest, as arcs with windows. The main
 * resource orders the labels; the side limits are all the others. Immutable.
 */
public record Graph(Vehicle vehicle, Way forward, Way backward) {
  /** A leg that uses less than the horizon over this many times the vertices is all but free. */
  private static final long FREE_LEG = 20;

  /** One direction of travel. A symmetric graph has the same one twice. */
  public record Way(Arcs arcs, Resource main, Limits side) {}

  /**
   * All the routes that the vehicle can drive. Where the clock orders the labels it mostly ends a
   * route before the vehicle is full, so the load is left out until {@link #withLoad()}.
   */
  public static Graph of(Vehicle vehicle, Runnable checkStop) {
    int size = vehicle.size();
    Resource main =
        vehicle.limits().resources().stream()
            .findFirst()
            .orElseGet(() -> counting(IntStream.range(1, size).toArray(), size));
    Limits side = vehicle.limits().without(main).without(vehicle.load().orElse(main));
    Arcs arcs = Arcs.of(vehicle, main, checkStop);
    // Among customers that use next to nothing a label could circle for ever, so those visits are
    // counted.
    int[] free =
        IntStream.range(0, arcs.count())
            .filter(
                arc ->
                    arcs.tail[arc] > 0
                        && arcs.head[arc] > 0
                        && arcs.use[arc] <= main.horizon() / (FREE_LEG * size))
            .map(arc -> arcs.head[arc])
            .distinct()
            .toArray();
    return of(
        vehicle, new Way(arcs, main, free.length < 2 ? side : side.with(counting(free, size))));
  }

  /** Whether labelling finds only routes that the vehicle can carry. */
  public boolean tracksLoad() {
    return vehicle
        .load()
        .filter(load -> load != forward.main() && !forward.side().resources().contains(load))
        .isEmpty();
  }

  /** This graph less the routes that overload the vehicle. */
  public Graph withLoad() {
    return tracksLoad()
        ? this
        : of(
            vehicle,
            new Way(
                forward.arcs(), forward.main(), forward.side().with(vehicle.load().orElseThrow())));
  }

  /** The horizon of the main resource. */
  public long horizon() {
    return forward.main().horizon();
  }

  /** Whether one direction of labelling serves for both. */
  public boolean isSymmetric() {
    return forward == backward;
  }

  /** Whether the route keeps to these arcs and their windows. */
  public boolean holds(int[] stops) {
    Arcs arcs = forward.arcs();
    long main = 0;
    for (int leg = 0; leg <= stops.length; leg++) {
      int to = leg == stops.length ? 0 : stops[leg];
      int arc = arcs.find(leg == 0 ? 0 : stops[leg - 1], to);
      if (arc < 0 || main > arcs.latest[arc]) return false;
      main = Math.max(Math.max(main, arcs.earliest[arc]) + arcs.use[arc], forward.main().lower(to));
    }
    return true;
  }

  /** This graph less the arcs that count towards a quantity which must be zero. */
  public Graph without(Quantity forbidden) {
    Arcs arcs = forward.arcs();
    long[] latest = arcs.latest.clone();
    for (int arc = 0; arc < latest.length; arc++) {
      int low = Math.min(arcs.tail[arc], arcs.head[arc]);
      int high = Math.max(arcs.tail[arc], arcs.head[arc]);
      boolean counts =
          forbidden instanceof Robust.Edge edge && edge.low() == low && edge.high() == high
              || forbidden instanceof Robust.Assignment visit
                  && visit.vehicle() == vehicle.index()
                  && (visit.customer() == low || visit.customer() == high)
              || forbidden instanceof Robust.Routes routes && routes.vehicle() == vehicle.index();
      if (counts) latest[arc] = Long.MIN_VALUE;
    }
    return narrowed(arcs.earliest, latest);
  }

  /** This graph with new windows on its forward arcs. */
  Graph narrowed(long[] earliest, long[] latest) {
    return of(
        vehicle,
        new Way(forward.arcs().narrowed(earliest, latest), forward.main(), forward.side()));
  }

  private static Graph of(Vehicle vehicle, Way forward) {
    if (vehicle.symmetric()) return new Graph(vehicle, forward, forward);
    Resource main = forward.main();
    return new Graph(
        vehicle,
        forward,
        new Way(
            forward.arcs().mirrored(main.horizon()), main.mirrored(), forward.side().mirrored()));
  }

  private static Resource counting(int[] customers, int size) {
    long[] visit = new long[size];
    for (int customer : customers) visit[customer] = 1;
    return Resource.limited(visit, null, customers.length);
  }
}
