package org.rootgap.solver.bcp;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.rootgap.solver.bcp.enumeration.Inspection;
import org.rootgap.solver.bcp.enumeration.RoutePool;
import org.rootgap.solver.bcp.enumeration.Sampler;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.network.Network;

/**
 * A primal heuristic: set partitioning over a node's routes of least reduced cost, which often hold
 * an optimal plan. An idle thread solves it while the node goes on.
 */
final class Probes {
  private static final int ROUTES = 4000;

  /** The share of the tree's work that probes get on a busy thread; an idle one gives them more. */
  private static final double SHARE = 0.1;

  private static final double IDLE_SHARE = 0.6;

  private final long leastWork;
  private final Sampler sampler = new Sampler(ROUTES);
  private final AtomicReference<Finisher> waiting = new AtomicReference<>();
  private final AtomicLong spent = new AtomicLong();
  private volatile long allowance;

  /** No probe starts with less than this much work to spend. */
  Probes(long leastWork) {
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
    if (probe != null) probe.solve(allowance);
    return probe != null;
  }

  private Finisher prepare(Tools tools, RouteSpace space, ColumnGeneration generation) {
    Network network = tools.network();
    Duals duals = generation.duals();
    RoutePool pool =
        space instanceof RouteSpace.Relaxed relaxed
            ? sample(tools, relaxed, generation)
            : ((RouteSpace.Listed) space).pool();
    Stream<Column> best = new Inspection(network, pool, duals, tools.meter()).best(ROUTES).stream();
    Stream<Column> known = Column.ofBestPlan(network, tools.search()).stream();
    return new Finisher(tools, Stream.concat(best, known).distinct().toList(), duals);
  }

  private RoutePool sample(Tools tools, RouteSpace.Relaxed space, ColumnGeneration generation) {
    Duals duals = generation.duals();
    tools.meter().allow(10 * generation.exactWork() + allowance);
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
