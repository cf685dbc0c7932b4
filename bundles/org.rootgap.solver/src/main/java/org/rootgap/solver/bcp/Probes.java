package org.rootgap.solver.bcp;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.rootgap.solver.bcp.enumeration.Inspection;
import org.rootgap.solver.bcp.enumeration.RoutePool;
import org.rootgap.solver.bcp.enumeration.Sampler;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.heuristic.Harvest;
import org.rootgap.solver.network.Network;

/**
 * A primal heuristic: set partitioning over routes of low reduced cost that the annealing has seen,
 * which often hold an optimal plan. An idle thread solves it while the node goes on.
 */
final class Probes {
  private static final int ROUTES = 4000;

  /** One probe in so many also lists the routes of least reduced cost, which is dearer. */
  private static final int SAMPLE_EVERY = 4;

  /** The share of the tree's work that probes get on a busy thread; an idle one gives them more. */
  private static final double SHARE = 0.1;

  private static final double IDLE_SHARE = 0.6;

  private final long leastWork;
  private final Harvest harvest;
  private final AtomicInteger started = new AtomicInteger();

  /** The best of the routes that the heuristic has seen. */
  private volatile List<Column> seen = List.of();

  private final Sampler sampler = new Sampler(ROUTES);
  private final AtomicReference<Finisher> waiting = new AtomicReference<>();
  private final AtomicLong spent = new AtomicLong();
  private volatile long allowance;

  /** No probe starts with less than this much work to spend. */
  Probes(long leastWork, Harvest harvest) {
    this.harvest = harvest;
    this.leastWork = leastWork;
  }

  /**
   * Starts a probe on the routes under a node's last duals, if the tree has done enough work for
   * one.
   */
  void consider(
      Tools tools,
      RouteSpace space,
      ColumnGeneration generation,
      long treeWork,
      boolean hasIdleThread) {
    long credit = (long) ((hasIdleThread ? IDLE_SHARE : SHARE) * treeWork) - spent.get();
    if (credit < leastWork) return;
    allowance = credit;
    spent.addAndGet(credit);
    waiting.set(tools.search().tally().timed("reduction", () -> prepare(tools, space, generation)));
    if (!hasIdleThread) solveWaiting();
  }

  /** Returns whether there was one. */
  boolean solveWaiting() {
    Finisher probe = waiting.getAndSet(null);
    if (probe == null) return false;
    long allowed = allowance;
    probe.solve(allowed);
    spent.addAndGet(-Math.max(0, allowed - probe.work() - leastWork / 2));
    return true;
  }

  private Finisher prepare(Tools tools, RouteSpace space, ColumnGeneration generation) {
    Duals duals = generation.duals();
    boolean samples = started.getAndIncrement() % SAMPLE_EVERY == SAMPLE_EVERY - 1;
    Stream<Column> routes =
        bestSeen(tools.network(), generation).stream().limit(samples ? ROUTES / 2 : ROUTES);
    if (samples) {
      RoutePool pool =
          space instanceof RouteSpace.Relaxed relaxed
              ? sample(tools, relaxed, generation)
              : ((RouteSpace.Listed) space).pool();
      routes =
          Stream.concat(
              routes,
              new Inspection(tools.network(), pool, duals, tools.meter()).best(ROUTES).stream());
    }
    Stream<Column> known = Column.ofBestPlan(tools.network(), tools.search()).stream();
    return new Finisher(tools, Stream.concat(routes, known).distinct().toList(), duals);
  }

  /** In order of reduced cost, as far as that is within the gap. */
  private List<Column> bestSeen(Network network, ColumnGeneration generation) {
    record Rated(Column route, long reducedCost) {}
    Stream<Column> fresh = harvest.take().stream().map(trip -> Column.of(network, trip));
    List<Column> best =
        Stream.concat(seen.stream(), fresh)
            .distinct()
            .map(route -> new Rated(route, generation.duals().reducedCost(route)))
            .filter(rated -> rated.reducedCost() <= generation.gap())
            .sorted(Comparator.comparingLong(Rated::reducedCost))
            .limit(3L * ROUTES)
            .map(Rated::route)
            .toList();
    seen = best;
    return best;
  }

  private RoutePool sample(Tools tools, RouteSpace.Relaxed space, ColumnGeneration generation) {
    Duals duals = generation.duals();
    tools.meter().allow(5 * generation.exactWork() + leastWork / 4);
    try {
      return sampler.list(
          space.graphs(),
          space.marks(duals),
          duals,
          generation.gap(),
          tools.labelling(),
          tools.meter());
    } finally {
      tools.meter().allow(Long.MAX_VALUE);
    }
  }
}
