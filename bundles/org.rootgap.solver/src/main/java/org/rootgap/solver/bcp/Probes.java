package org.rootgap.solver.bcp;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.rootgap.solver.bcp.enumeration.Inspection;
import org.rootgap.solver.bcp.enumeration.RoutePool;
import org.rootgap.solver.bcp.enumeration.Sampler;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.heuristic.Annealing;
import org.rootgap.solver.heuristic.GuidedRestarts;
import org.rootgap.solver.heuristic.Harvest;
import org.rootgap.solver.network.Network;

/**
 * The primal heuristics that start from a node, in turns: {@linkplain Dive dives}, and set
 * partitioning over the routes of low reduced cost that dives and annealing have seen. An idle
 * thread runs them while the node goes on.
 */
final class Probes {
  private static final int ROUTES = 4000;

  /**
   * One probe in so many partitions, and the others dive. Every other partitioning also samples the
   * routes of least reduced cost, which is dearer.
   */
  private static final int PARTITION_EVERY = 3;

  /**
   * The share of the tree's work that probes get on a busy thread, at first and once plans have
   * long ceased to improve; an idle thread gives them more.
   */
  private static final double SHARE = 0.6;

  private static final double STALE_SHARE = 0.1;
  private static final double IDLE_SHARE = 1;

  /** Plans have ceased to improve after so many probes in vain. */
  private static final int PATIENCE = 5;

  private static final int WORK_PER_PLACE = 4;

  private final long leastWork;
  private final Harvest harvest;
  private final AtomicInteger started = new AtomicInteger();

  /** The best of the routes that the heuristics have seen. */
  private volatile List<Column> seen = List.of();

  private final Queue<Column> dived = new ConcurrentLinkedQueue<>();
  private final Sampler sampler = new Sampler(ROUTES);

  /** Takes the tools of the thread that runs it, and returns the work beyond its credit. */
  private final AtomicReference<ToLongFunction<Tools>> waiting = new AtomicReference<>();

  private long treeWorkSeen;
  private long credit;
  private long ceilingSeen;
  private int inVain;

  /** What the last exact pricing gave, kept while the node goes on. */
  private record Prices(Duals duals, long gap, long exactWork) {}

  /** No probe starts with less than this much work to spend. */
  Probes(long leastWork, Harvest harvest) {
    this.harvest = harvest;
    this.leastWork = leastWork;
  }

  /** Starts a probe from a node that has been priced out, if the tree has done enough for one. */
  void consider(
      Tools tools, Node node, ColumnGeneration generation, long treeWork, boolean hasIdleThread) {
    long allowed = takeCredit(treeWork, tools.search().ceiling(), hasIdleThread);
    if (allowed == 0) return;
    int turn = started.getAndIncrement();
    boolean listed = node.space() instanceof RouteSpace.Listed;
    if (listed || turn % PARTITION_EVERY == 1) {
      boolean samples = listed ? turn % 2 == 1 : turn / PARTITION_EVERY % 2 == 1;
      Prices prices = new Prices(generation.duals(), generation.gap(), generation.exactWork());
      long preparation = samples ? leastWork : leastWork / 4;
      waiting.set(
          own -> {
            Finisher partitioning =
                own.search()
                    .tally()
                    .timed("reduction", () -> prepare(own, node.space(), prices, samples));
            partitioning.solve(allowed);
            return preparation + partitioning.work() - allowed;
          });
    } else {
      waiting.set(own -> dive(node, own) - allowed);
    }
    if (!hasIdleThread) solveWaiting(tools);
  }

  /** Returns whether there was one. */
  boolean solveWaiting(Tools tools) {
    ToLongFunction<Tools> probe = waiting.getAndSet(null);
    if (probe != null) charge(probe.applyAsLong(tools));
    return probe != null;
  }

  /** The work that a probe may take, or zero if none is due. */
  private synchronized long takeCredit(long treeWork, long ceiling, boolean hasIdleThread) {
    if (ceiling != ceilingSeen) inVain = 0;
    ceilingSeen = ceiling;
    double share = inVain >= PATIENCE ? STALE_SHARE : hasIdleThread ? IDLE_SHARE : SHARE;
    credit += (long) (share * Math.max(0, treeWork - treeWorkSeen));
    treeWorkSeen = Math.max(treeWorkSeen, treeWork);
    if (credit < leastWork || waiting.get() != null) return 0;
    inVain++;
    long allowed = credit;
    credit = 0;
    return allowed;
  }

  private synchronized void charge(long work) {
    credit -= work;
  }

  /** Annealing makes a plan of what the dive leaves. */
  private long dive(Node node, Tools tools) {
    Dive.Outcome outcome = Dive.from(node, tools);
    dived.addAll(outcome.routes());
    GuidedRestarts guide = new GuidedRestarts();
    guide.follow(
        outcome.last().columns().stream().map(Column::trip).toList(), outcome.last().values());
    Annealing annealing =
        new Annealing(tools.network(), tools.search(), guide, harvest, tools.random().nextLong());
    return outcome.work()
        + WORK_PER_PLACE * tools.search().tally().timed("heuristic", annealing::playRound);
  }

  private Finisher prepare(Tools tools, RouteSpace space, Prices prices, boolean samples) {
    Duals duals = prices.duals();
    Stream<Column> routes =
        bestSeen(tools.network(), prices).stream().limit(samples ? ROUTES / 2 : ROUTES);
    if (samples) {
      RoutePool pool =
          space instanceof RouteSpace.Relaxed relaxed
              ? sample(tools, relaxed, prices)
              : ((RouteSpace.Listed) space).pool();
      routes =
          Stream.concat(
              routes,
              new Inspection(tools.network(), pool, duals, tools.parts()).best(ROUTES).stream());
    }
    Stream<Column> known = Column.ofBestPlan(tools.network(), tools.search()).stream();
    return new Finisher(tools, Stream.concat(routes, known).distinct().toList(), duals);
  }

  /** In order of reduced cost, as far as that is within the gap. */
  private List<Column> bestSeen(Network network, Prices prices) {
    record Rated(Column route, long reducedCost) {}
    Stream<Column> fresh =
        Stream.concat(
            Stream.generate(dived::poll).takeWhile(Objects::nonNull),
            harvest.take().stream().map(trip -> Column.of(network, trip)));
    List<Column> best =
        Stream.concat(seen.stream(), fresh)
            .distinct()
            .map(route -> new Rated(route, prices.duals().reducedCost(route)))
            .filter(rated -> rated.reducedCost() <= prices.gap())
            .sorted(Comparator.comparingLong(Rated::reducedCost))
            .limit(3L * ROUTES)
            .map(Rated::route)
            .toList();
    seen = best;
    return best;
  }

  private RoutePool sample(Tools tools, RouteSpace.Relaxed space, Prices prices) {
    Duals duals = prices.duals();
    tools.meter().allow(5 * prices.exactWork() + leastWork / 4);
    try {
      return sampler.list(
          space.graphs(),
          space.marks(duals),
          duals,
          prices.gap(),
          tools.labelling(),
          tools.parts());
    } finally {
      tools.meter().allow(Long.MAX_VALUE);
    }
  }
}
