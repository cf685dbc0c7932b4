package org.rootgap.solver.bcp.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rootgap.solver.bcp.master.VertexSet;
import org.rootgap.solver.network.Limits;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Resource;

/** Cuts off whole flows that are no plan. */
final class RouteCuts {
  private RouteCuts() {}

  /**
   * Rows that every plan keeps, against the routes that break a limit and the customers on none.
   */
  static List<Limit> against(List<int[]> routes, FlowModel model) {
    Network network = model.network;
    List<Limit> cuts = new ArrayList<>();
    VertexSet served =
        VertexSet.of(network.size(), routes.stream().flatMapToInt(Arrays::stream).toArray());
    int[] stranded =
        IntStream.range(1, network.size()).filter(customer -> !served.contains(customer)).toArray();
    if (stranded.length > 0) cuts.add(entering(stranded, network));
    for (int[] stops : routes) {
      if (!model.vehicle.carries(stops)) {
        cuts.add(entering(stops, network));
      } else if (model.directed && !model.vehicle.limits().allows(stops, stops.length)) {
        int[] vertices = new int[stops.length + 2];
        System.arraycopy(stops, 0, vertices, 1, stops.length);
        cuts.add(Limit.breaking(impossiblePart(vertices, model.vehicle.limits())));
      }
    }
    return cuts;
  }

  private static Limit entering(int[] customers, Network network) {
    return Limit.entering(
        VertexSet.of(network.size(), customers),
        network.routesFor(Arrays.stream(customers).mapToLong(network::demand).sum()));
  }

  /**
   * The shortest part of a route that no vehicle can drive however it got there, or else all of it.
   */
  private static int[] impossiblePart(int[] vertices, Limits limits) {
    int[] shortest = vertices;
    for (Resource resource : limits.resources()) {
      for (int first = 0; first < vertices.length - 1; first++) {
        long used = resource.lower(vertices[first]);
        for (int last = first + 1;
            last < Math.min(vertices.length, first + shortest.length);
            last++) {
          used =
              Math.max(
                  used + resource.use(vertices[last - 1], vertices[last]),
                  resource.lower(vertices[last]));
          if (used > resource.upper(vertices[last]))
            shortest = Arrays.copyOfRange(vertices, first, last + 1);
        }
      }
    }
    return shortest;
  }
}
