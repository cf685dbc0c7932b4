package org.rootgap.solver.bcp.master;

import org.rootgap.solver.network.Network;

/** What the duals of the customers and of the robust rows add to the cost of a route, in ticks. */
public final class Charges {
  /** routes[k] is added once to each route of vehicle type k. */
  final long[] routes;

  /** visits[k][v] is added for each visit to v by type k. */
  final long[][] visits;

  /** legs[from][to], the same both ways; a row is null while it is all zero. */
  private final long[][] legs;

  Charges(Network network) {
    routes = new long[network.vehicles().size()];
    visits = new long[routes.length][network.size()];
    legs = new long[network.size()][];
  }

  /** The charge for using a vehicle. */
  public long route(int vehicle) {
    return routes[vehicle];
  }

  /** The charges for visits, by vertex. The array is not a copy. */
  public long[] visits(int vehicle) {
    return visits[vehicle];
  }

  /** The charge for a leg. */
  public long leg(int from, int to) {
    return legs[from] == null ? 0 : legs[from][to];
  }

  void addToLeg(int from, int to, long amount) {
    if (legs[from] == null) legs[from] = new long[legs.length];
    legs[from][to] += amount;
  }
}
