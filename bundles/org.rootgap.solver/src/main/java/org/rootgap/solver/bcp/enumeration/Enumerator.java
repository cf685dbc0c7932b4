package org.rootgap.solver.bcp.enumeration;

import java.util.Arrays;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.bcp.pricing.Arcs;
import org.rootgap.solver.bcp.pricing.Buckets;
import org.rootgap.solver.bcp.pricing.Completions;
import org.rootgap.solver.bcp.pricing.Extender;
import org.rootgap.solver.bcp.pricing.Graph;
import org.rootgap.solver.bcp.pricing.Joiner;
import org.rootgap.solver.bcp.pricing.Labels;
import org.rootgap.solver.bcp.pricing.Marks;
import org.rootgap.solver.bcp.work.Meter;
import org.rootgap.solver.bcp.work.Parts;
import org.rootgap.solver.bcp.work.TooHeavy;
import org.rootgap.solver.network.Vehicle;

/**
 * Lists one vehicle type's elementary routes within the gap (Baldacci, Christofides and Mingozzi,
 * 2008), from both ends: the cheapest one for each set of customers.
 */
public final class Enumerator {
  private static final int WORK_PER_PAIR = 40;

  private final Halves heads;
  private final Halves tails;
  private final Buckets partners;
  private final long threshold;
  private final int mostRoutes;
  private final Meter meter;

  /** For each set of customers its best route so far: the two halves, and their cost and weight. */
  private final SetTable routes = new SetTable();

  private int[] halves = new int[1 << 10];
  private long[] ranks = new long[1 << 10];

  private Enumerator(Halves heads, Halves tails, long threshold, int mostRoutes, Meter meter) {
    this.heads = heads;
    this.tails = tails;
    this.threshold = threshold;
    this.mostRoutes = mostRoutes;
    this.meter = meter;
    partners = tails.inBuckets();
  }

  /**
   * Adds the routes of a graph to a pool.
   *
   * @param completions from the same marks and duals, on this graph or a wider one
   * @throws TooHeavy if a direction has more than so many halves, or the pool no room
   */
  public static void list(
      Graph graph,
      Marks marks,
      Duals duals,
      Completions completions,
      int mostHalves,
      RoutePool.Builder pool,
      Parts parts) {
    Vehicle vehicle = graph.vehicle();
    long threshold = completions.threshold();
    long midpoint = completions.midpoint();
    Extender forward = new Extender(vehicle, graph.forward(), marks, duals.charges());
    int size = vehicle.size();
    Halves heads = new Halves(forward, size, completions, true, midpoint, mostHalves, parts);
    Halves tails = heads;
    if (!graph.isSymmetric()) {
      Extender backward = new Extender(vehicle, graph.backward(), marks, duals.charges());
      long rest = graph.horizon() - midpoint - 1;
      tails = new Halves(backward, size, completions, false, rest, mostHalves, parts);
    }
    Enumerator enumerator = new Enumerator(heads, tails, threshold, pool.room(), parts.meter());
    enumerator.joinAll(midpoint);
    for (int route = 0; route < enumerator.routes.size(); route++) {
      int[] stops =
          heads.labels.joinedStops(
              enumerator.halves[2 * route], tails.labels, enumerator.halves[2 * route + 1]);
      pool.add(vehicle, stops);
    }
  }

  private void joinAll(long midpoint) {
    Joiner joiner = new Joiner(heads.extender, partners, meter);
    Labels labels = heads.labels;
    Arcs arcs = heads.extender.arcs();
    for (int head = heads.dominated.nextClearBit(0);
        head < labels.size();
        head = heads.dominated.nextClearBit(head + 1)) {
      for (int arc = arcs.start(labels.vertex(head)); arc < arcs.end(labels.vertex(head)); arc++) {
        if ((arcs.head(arc) == 0 || heads.passes(head, arc, midpoint)) && heads.mayTake(head, arc))
          join(joiner, head, arc);
      }
    }
  }

  private void join(Joiner joiner, int head, int arc) {
    Arcs arcs = heads.extender.arcs();
    long cost = heads.realCost(head) + arcs.cost(arc);
    long weight = heads.weight(head) + Halves.weightOf(heads.labels.vertex(head), arcs.head(arc));
    joiner.join(
        heads.labels.data(),
        heads.labels.at(head),
        arc,
        threshold,
        (partner, reducedCost) -> {
          int tail = partners.labels().parent(partner);
          meter.add(WORK_PER_PAIR);
          if (areDisjoint(head, tail) && heads.fitsWith(head, tails, tail))
            keep(head, tail, cost + tails.realCost(tail), weight + tails.weight(tail));
          return threshold;
        });
  }

  private void keep(int head, int tail, long cost, long weight) {
    long key = heads.key(head) ^ tails.key(tail);
    int route = routes.first(key);
    while (route >= 0 && !hasSameCustomers(route, head, tail)) route = routes.after(route);
    if (route < 0) {
      if (routes.size() == mostRoutes) throw new TooHeavy();
      route = routes.add(key);
      if (2 * route == halves.length) {
        halves = Arrays.copyOf(halves, 2 * halves.length);
        ranks = Arrays.copyOf(ranks, halves.length);
      }
    } else if (ranks[2 * route] < cost
        || ranks[2 * route] == cost && ranks[2 * route + 1] <= weight) {
      return;
    }
    halves[2 * route] = head;
    halves[2 * route + 1] = tail;
    ranks[2 * route] = cost;
    ranks[2 * route + 1] = weight;
  }

  private boolean areDisjoint(int head, int tail) {
    for (int word = 0; word < heads.words(); word++) {
      if ((heads.visited(head, word) & tails.visited(tail, word)) != 0) return false;
    }
    return true;
  }

  private boolean hasSameCustomers(int route, int head, int tail) {
    for (int word = 0; word < heads.words(); word++) {
      long known =
          heads.visited(halves[2 * route], word) | tails.visited(halves[2 * route + 1], word);
      if (known != (heads.visited(head, word) | tails.visited(tail, word))) return false;
    }
    return true;
  }
}
