package org.rootgap.solver.bcp;

/** How near to the LP's value column generation must bring the bound before it ends. */
enum Precision {
  /** More capacity cuts will follow, so any bound will do. */
  LOOSE(4),
  /** The bound is to eliminate arcs, or to be branched on. */
  CLOSE(0.08);

  /** Where pricing is light, the bound comes within this share of the gap in any case. */
  private static final double NEAREST = 0.01;

  private static final double LIGHT_PRICING = 5_000_000;

  private final double farthest;

  Precision(double farthest) {
    this.farthest = farthest;
  }

  /** The share of the gap by which the bound may fall short, if exact pricing takes this work. */
  double share(long exactWork) {
    double dearness = Math.max(1, exactWork / LIGHT_PRICING);
    return Math.min(farthest, NEAREST * dearness * dearness);
  }
}
