package org.rootgap.solver.bcp.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.VertexSet;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Vehicle;

/**
 * Lists what could be branched on. If nothing can, and the routes are elementary, they make a plan.
 */
final class Candidates {
  private static final double LEAST_FRACTIONALITY = 10 * Fractional.TOLERANCE;

  private Candidates() {}

  /** Route counts, clusters, assignments and edges, a list for each kind. */
  static List<List<Split>> of(Network network, List<Robust> clusters, Fractional solution) {
    List<Robust> counts = new ArrayList<>(List.of(Robust.Routes.ALL));
    Map<Robust, Double> assignments = new LinkedHashMap<>();
    if (network.vehicles().size() > 1) {
      network.vehicles().forEach(vehicle -> counts.add(new Robust.Routes(vehicle.index())));
      for (int index = 0; index < solution.values().length; index++) {
        Column column = solution.columns().get(index);
        for (int stop : column.stops())
          assignments.merge(
              new Robust.Assignment(stop, column.vehicle()), solution.values()[index], Double::sum);
      }
    }
    return Stream.of(
            valued(counts, solution),
            valued(clusters, solution),
            splits(assignments),
            splits(solution.edgeFlows()))
        .map(splits -> splits.filter(split -> split.fractionality() > LEAST_FRACTIONALITY).toList())
        .toList();
  }

  /**
   * The inner legs of each group that forms as the customers are linked up, shortest links first.
   */
  static List<Robust> clusters(Network network) {
    record Link(int from, int to, long cost) {}
    Vehicle vehicle = network.vehicles().get(0);
    List<Link> links = new ArrayList<>();
    int[][] groups = new int[network.size()][];
    long[] formedAt = new long[network.size()];
    for (int from = 1; from < groups.length; from++) {
      groups[from] = new int[] {from};
      for (int to : network.nearest(from)) links.add(new Link(from, to, vehicle.cost(from, to)));
    }
    links.sort(Comparator.comparingLong(Link::cost));
    List<Robust> clusters = new ArrayList<>();
    for (Link link : links) {
      if (groups[link.from()] == groups[link.to()]) continue;
      for (int end : new int[] {link.from(), link.to()}) {
        // A cluster stands apart: the link that leaves it is clearly longer than those within.
        if (groups[end].length > 2 && link.cost() > 1.2 * formedAt[end])
          clusters.add(new Robust.InnerLegs(VertexSet.of(groups.length, groups[end])));
      }
      int[] joined =
          IntStream.concat(Arrays.stream(groups[link.from()]), Arrays.stream(groups[link.to()]))
              .toArray();
      for (int member : joined) {
        groups[member] = joined;
        formedAt[member] = link.cost();
      }
    }
    return clusters;
  }

  private static Stream<Split> valued(List<Robust> quantities, Fractional solution) {
    return quantities.stream().map(quantity -> new Split(quantity, solution.of(quantity)));
  }

  private static Stream<Split> splits(Map<? extends Robust, Double> values) {
    return values.entrySet().stream().map(entry -> new Split(entry.getKey(), entry.getValue()));
  }
}
