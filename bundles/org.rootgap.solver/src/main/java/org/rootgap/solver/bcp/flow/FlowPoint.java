package org.rootgap.solver.bcp.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.Robust;

/**
 * A solution of the flow LP.
 *
 * @param flows of the legs that have some
 * @param isArtificial whether it needs the column that is no leg
 */
record FlowPoint(Map<Leg, Double> flows, boolean isArtificial) {
  double of(Limit.Support support) {
    double sum = 0;
    for (Map.Entry<Leg, Double> flow : flows.entrySet()) {
      if (support.counts(flow.getKey().from(), flow.getKey().to())) sum += flow.getValue();
    }
    return sum;
  }

  boolean leavesSlack(Limit limit) {
    return Math.abs(of(limit.support()) - limit.side()) > 0.01;
  }

  /** The flows of both directions together. */
  Map<Robust.Edge, Double> edgeFlows() {
    Map<Robust.Edge, Double> edges = new LinkedHashMap<>();
    flows.forEach(
        (leg, flow) ->
            edges.merge(
                new Robust.Edge(Math.min(leg.from(), leg.to()), Math.max(leg.from(), leg.to())),
                flow,
                Double::sum));
    return edges;
  }

  /**
   * The stops of each route, in the direction that has more flow, if the edges' flows are whole.
   */
  Optional<List<int[]>> routes(int size) {
    List<List<Integer>> neighbours =
        Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    for (Map.Entry<Robust.Edge, Double> edge : edgeFlows().entrySet()) {
      if (!isWhole(edge.getValue())) return Optional.empty();
      for (long times = Math.round(edge.getValue()); times > 0; times--) {
        neighbours.get(edge.getKey().low()).add(edge.getKey().high());
        neighbours.get(edge.getKey().high()).add(edge.getKey().low());
      }
    }
    List<int[]> routes = new ArrayList<>();
    List<Integer> starts = neighbours.get(0);
    starts.sort(Comparator.comparingDouble(first -> -flows.getOrDefault(new Leg(0, first), 0.0)));
    while (!starts.isEmpty()) {
      IntStream.Builder stops = IntStream.builder();
      int at = 0;
      do {
        if (neighbours.get(at).isEmpty()) return Optional.empty();
        int next = neighbours.get(at).remove(0);
        neighbours.get(next).remove(Integer.valueOf(at));
        if (next > 0) stops.add(next);
        at = next;
      } while (at > 0);
      routes.add(stops.build().toArray());
    }
    return Optional.of(routes);
  }

  static boolean isWhole(double flow) {
    return Math.abs(flow - Math.rint(flow)) < 10 * Fractional.TOLERANCE;
  }
}
