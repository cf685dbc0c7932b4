package org.rootgap.solver.bcp.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.model.RouteCount;
import org.rootgap.solver.bcp.master.VertexSet;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Vehicle;

/**
 * The legs of a single vehicle type and the rows that make each customer a stop. Costs are in half
 * ticks, since each end of a route bears half of the fixed cost.
 */
final class FlowModel {
  final Network network;
  final Vehicle vehicle;

  /** Whether a leg and its opposite are two variables. */
  final boolean directed;

  FlowModel(Network network) {
    this.network = network;
    vehicle = network.vehicles().get(0);
    directed = !vehicle.symmetric() || vehicle.limits().width() > vehicle.load().stream().count();
  }

  boolean has(int from, int to) {
    return (directed ? from != to : from < to)
        && vehicle.cost(from, to) < Vehicle.NO_WAY
        && vehicle.limits().allowsLeg(from, to);
  }

  long cost(int from, int to) {
    return 2 * vehicle.cost(from, to) + (from == 0 || to == 0 ? vehicle.fixedCost() : 0);
  }

  /** A route with one stop drives the same edge out and back. */
  int mostFlow(int from) {
    return !directed && from == 0 ? 2 : 1;
  }

  int stopRows() {
    return (directed ? 2 : 1) * network.customers();
  }

  int stopSide() {
    return directed ? 1 : 2;
  }

  int leavingRow(int customer) {
    return customer - 1;
  }

  int arrivingRow(int customer) {
    return directed ? network.customers() + customer - 1 : customer - 1;
  }

  /** The legs to the depot and to near customers. Pricing brings in the others. */
  List<Leg> firstLegs(int near) {
    return IntStream.range(1, network.size())
        .boxed()
        .flatMap(
            customer ->
                IntStream.concat(
                        IntStream.of(0), Arrays.stream(network.nearest(customer)).limit(near))
                    .boxed()
                    .flatMap(
                        other -> Stream.of(new Leg(customer, other), new Leg(other, customer))))
        .filter(leg -> has(leg.from(), leg.to()))
        .distinct()
        .toList();
  }

  /** The limits on the number of routes. */
  List<Limit> fleetLimits() {
    Limit.Border all =
        new Limit.Border(
            VertexSet.of(network.size(), IntStream.range(1, network.size()).toArray()));
    RouteCount count = network.routeCount();
    int least =
        Math.max(
            Math.max(count.least(), vehicle.count().least()),
            network.routesFor(network.totalDemand()));
    return List.of(new Limit(all, true, 2 * least), new Limit(all, false, 2 * count.most()));
  }
}
