package org.rootgap.solver.bcp;

import java.util.concurrent.atomic.AtomicLong;
import org.rootgap.lp.LpEngine;
import org.rootgap.solver.bcp.flow.FlowSearch;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.search.Team;
import org.rootgap.solver.search.Tree;

/**
 * The work that goes on beside the tree: the heuristic, probes and the search on flows. Idle
 * threads take it; while there are none, each part gets a share of the tree's counted work.
 */
final class Sidelines implements AutoCloseable {
  private final Search search;
  private final Tree<Node> tree;
  private final Improver improver;
  private final Probes probes;
  private final FlowRival flows;
  private final long flowsAfter;
  private final AtomicLong treeWork = new AtomicLong();
  private final Team team;

  Sidelines(
      Network network,
      Search search,
      LpEngine engine,
      Settings settings,
      Improver improver,
      Tree<Node> tree,
      Team team) {
    this.search = search;
    this.team = team;
    this.tree = tree;
    this.improver = improver;
    probes = new Probes(settings.probeWork(), improver.harvest());
    flows = new FlowRival(network, search, engine);
    // On a worker, the search on flows would only repeat that of its coordinator.
    boolean onWorker = search.options().coordinator().isPresent();
    flowsAfter = FlowSearch.takes(network) && !onWorker ? settings.flowsAfter() : Long.MAX_VALUE;
  }

  /** Gives each part its share of this much work by the tree. */
  void keepUpWith(long work) {
    treeWork.addAndGet(work);
    improver.keepUpWith(work);
    while (team.idleThreads() == 0 && advanceFlows()) search.checkStop();
  }

  /** Does a little on a thread that has no node. Returns whether there was anything to do. */
  boolean runIdle(Tools tools) {
    return team.helpOr(() -> probes.solveWaiting(tools) || advanceFlows() | improver.runIdle());
  }

  void runUntilStopped(Tools tools) {
    for (boolean busy = true; busy; ) busy = !search.stopped() && runIdle(tools);
  }

  /** Lets the heuristic start a round from the LP's routes. */
  void suggest(Fractional solution) {
    improver.suggest(solution);
  }

  /** Probes a node that has been priced out, if a probe is due. */
  void probe(Tools tools, Node node, ColumnGeneration generation) {
    probes.consider(tools, node, generation, treeWork.get(), team.idleThreads() > 0);
  }

  @Override
  public void close() {
    flows.close();
  }

  private boolean advanceFlows() {
    return treeWork.get() >= flowsAfter && flows.advance(treeWork.get(), tree.bound());
  }
}
