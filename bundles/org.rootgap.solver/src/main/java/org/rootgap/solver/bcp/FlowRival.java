package org.rootgap.solver.bcp;

import java.util.concurrent.Semaphore;
import org.rootgap.lp.LpEngine;
import org.rootgap.solver.bcp.flow.FlowSearch;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.search.Search;

/** Paces the search on flows: it gets more work the better its bound is beside that of the tree. */
final class FlowRival implements AutoCloseable {
  /** Its work for each unit of the tree's: when far ahead, when close, and when far behind. */
  private static final double AHEAD = 3;

  private static final double LEVEL = 0.7;
  private static final double BEHIND = 0.03;

  /** Its nodes are so much quicker that it counts as close with this many times the tree's gap. */
  private static final double CLOSE = 1.7;

  /** Branching on flows does not close a gap of this share of the plan. */
  private static final double HOPELESS = 0.04;

  private final Network network;
  private final Search search;
  private final LpEngine engine;
  private final Semaphore turn = new Semaphore(1);
  private FlowSearch flows;
  private long work;

  FlowRival(Network network, Search search, LpEngine engine) {
    this.network = network;
    this.search = search;
    this.engine = engine;
  }

  /** Plays a round if one is due and no other thread is playing. Returns whether it did. */
  boolean advance(long treeWork, long treeBound) {
    if (!turn.tryAcquire()) return false;
    try {
      if (flows == null) flows = new FlowSearch(network, search, engine);
      double gap = (double) search.ceiling() - flows.bound();
      double treeGap = (double) search.ceiling() - treeBound;
      double share = gap < treeGap / 2 ? AHEAD : gap < CLOSE * treeGap ? LEVEL : BEHIND;
      if (flows.hasTailedOff() && gap > HOPELESS * search.ceiling()) share = BEHIND;
      if (flows.isRetired() || work > share * treeWork) return false;
      work += search.tally().timed("flows", flows::advance);
      return true;
    } finally {
      turn.release();
    }
  }

  @Override
  public void close() {
    if (flows != null) flows.close();
  }
}
