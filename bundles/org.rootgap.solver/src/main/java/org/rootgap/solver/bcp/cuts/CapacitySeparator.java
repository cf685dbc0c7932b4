package org.rootgap.solver.bcp.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.bcp.master.VertexSet;
import org.rootgap.solver.network.Network;

/**
 * Finds violated rounded capacity cuts: a set of customers is entered at least as often as its
 * demand needs vehicles. A set grows greedily from each customer, and at each size every set that
 * is one customer more or less is looked at too.
 */
public final class CapacitySeparator {
  private static final double LEAST_VIOLATION = 0.02;
  private static final double NEARLY_SAME = 0.9;

  private final Network network;
  private final int size;
  private final double capacity;
  private final long wholeCapacity;
  private final List<List<Link>> links = new ArrayList<>();
  private final Map<VertexSet, Violated> found = new LinkedHashMap<>();

  /** tie[v] is the flow between v and the set in hand. */
  private final double[] tie;

  private final boolean[] inside;

  private record Link(int other, double flow) {}

  private record Violated(Row row, double score) {}

  private CapacitySeparator(Network network, Map<Robust.Edge, Double> flows) {
    this.network = network;
    size = network.size();
    wholeCapacity = Math.max(1, network.largestCapacity());
    capacity = wholeCapacity;
    tie = new double[size];
    inside = new boolean[size];
    for (int vertex = 0; vertex < size; vertex++) links.add(new ArrayList<>());
    flows.forEach(
        (edge, flow) -> {
          links.get(edge.low()).add(new Link(edge.high(), flow));
          links.get(edge.high()).add(new Link(edge.low(), flow));
        });
  }

  /**
   * Up to so many violated cuts, the best first, from as many seeds as about so many steps allow.
   */
  public static List<Row> separate(
      Network network,
      Map<Robust.Edge, Double> flows,
      int most,
      double steps,
      SplittableRandom random) {
    CapacitySeparator separator = new CapacitySeparator(network, flows);
    double share = steps / Math.pow(network.size(), 3);
    for (int seed = 1; seed < network.size(); seed++) {
      if (random.nextDouble() < share) separator.grow(seed, 0);
      if (random.nextDouble() < share) separator.grow(seed, random.nextDouble(-0.5, 1.5));
    }
    return separator.pick(most);
  }

  /**
   * Grows by the greatest tie plus so much weight on the share of a vehicle. Notes the best set for
   * each number of vehicles.
   */
  private void grow(int seed, double demandWeight) {
    Arrays.fill(tie, 0);
    Arrays.fill(inside, false);
    long load = 0;
    double entries = 0;
    int[] order = new int[size];
    Best best = new Best();
    int next = seed;
    for (int count = 1; next > 0; count++) {
      order[count - 1] = next;
      inside[next] = true;
      load += network.demand(next);
      entries += 1 - tie[next];
      for (Link link : links.get(next)) tie[link.other()] += link.flow();
      int routes = routesFor(load);
      if (routes > best.routes) best = best.close(order, routes);
      best.consider(routes - entries, count, 0);
      long room = routes * wholeCapacity - load;
      next = 0;
      double strongest = Double.NEGATIVE_INFINITY;
      for (int other = 1; other < size; other++) {
        long demand = network.demand(other);
        if (inside[other]) {
          if (count > 2 && demand + room < wholeCapacity)
            best.consider(routes - (entries - 1 + tie[other]), count, other);
        } else if (tie[other] > 0) {
          if (demand > room) best.consider(routes + 1 - (entries + 1 - tie[other]), count, other);
          double strength = tie[other] + demandWeight * demand / capacity;
          if (strength > strongest) {
            strongest = strength;
            next = other;
          }
        }
      }
    }
    best.close(order, 0);
  }

  private int routesFor(long load) {
    return (int) Math.max(1, (load + wholeCapacity - 1) / wholeCapacity);
  }

  /**
   * Leaves out a cut that is nearly one that has been picked: the next round finds it if it still
   * matters.
   */
  private List<Row> pick(int most) {
    List<Row> rows = new ArrayList<>();
    List<VertexSet> picked = new ArrayList<>();
    found.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().score()))
        .forEachOrdered(
            entry -> {
              VertexSet set = entry.getKey();
              if (rows.size() < most
                  && picked.stream()
                      .noneMatch(
                          other ->
                              set.overlap(other)
                                  > NEARLY_SAME * Math.max(set.size(), other.size()))) {
                picked.add(set);
                rows.add(entry.getValue().row());
              }
            });
    return rows;
  }

  /**
   * The most violated set so far: the first so many of the order, with one customer added or taken
   * out.
   */
  private final class Best {
    private int routes;
    private double violation = LEAST_VIOLATION;
    private int count;
    private int toggled;

    void consider(double candidate, int prefix, int other) {
      if (candidate > violation + 1e-9) {
        violation = candidate;
        count = prefix;
        toggled = other;
      }
    }

    Best close(int[] order, int nextRoutes) {
      if (count > 0) {
        int[] members =
            Arrays.stream(order, 0, count).filter(member -> member != toggled).toArray();
        if (toggled > 0 && members.length == count)
          members = IntStream.concat(Arrays.stream(members), IntStream.of(toggled)).toArray();
        VertexSet set = VertexSet.of(size, members);
        int needed = routesFor(Arrays.stream(members).mapToLong(network::demand).sum());
        found.putIfAbsent(
            set,
            new Violated(
                new Row(new Robust.Entries(set), Row.Sense.AT_LEAST, needed, true),
                violation / Math.sqrt(members.length)));
      }
      Best next = new Best();
      next.routes = nextRoutes;
      return next;
    }
  }
}
