package org.rootgap.solver.bcp.enumeration;

import java.util.List;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.bcp.pricing.Graph;
import org.rootgap.solver.bcp.pricing.Labelling;
import org.rootgap.solver.bcp.pricing.Marks;
import org.rootgap.solver.bcp.work.Parts;
import org.rootgap.solver.bcp.work.TooHeavy;

/**
 * Lists about so many routes of least reduced cost: far fewer than a proof needs. Threads share it.
 */
public final class Sampler {
  private static final int TRIES = 5;
  private static final double GAP_STEP = 1.6;

  private final int wanted;

  /** The share of the bound within which routes are listed. It adapts, to give about enough. */
  private volatile double gapShare = 0.0015;

  /** For samples of this size, or up to ten times as much. */
  public Sampler(int wanted) {
    this.wanted = wanted;
  }

  /** The routes within a gap that is at most this one. */
  public RoutePool list(
      List<Graph> graphs,
      Marks marks,
      Duals duals,
      long mostGap,
      Labelling labelling,
      Parts parts) {
    RoutePool sample = new RoutePool.Builder(0).build();
    double share = gapShare;
    boolean overflowed = false;
    for (int tries = 0; tries < TRIES; tries++) {
      long gap = Math.min(mostGap, (long) (share * duals.value()));
      try {
        RoutePool.Builder pool = new RoutePool.Builder(10 * wanted);
        for (Graph graph : graphs)
          Enumerator.list(
              graph,
              marks,
              duals,
              labelling.complete(graph, marks, duals, gap),
              10 * wanted,
              pool,
              parts);
        sample = pool.build();
        if (overflowed || sample.size() >= wanted || gap == mostGap) break;
        share *= GAP_STEP;
      } catch (TooHeavy heavy) {
        overflowed = true;
        share /= GAP_STEP;
        if (sample.size() > 0) break;
      }
    }
    gapShare = share;
    return sample;
  }
}
