package org.rootgap.solver.bcp.pricing;

/** How hard pricing tries. Only the exact level gives a bound. */
public enum Level {
  /** Near arcs, and one label in a bucket. */
  QUICK(Integer.getInteger("qa", 12), Integer.getInteger("qb", 1), Integer.getInteger("qc", 40)),
  /** More arcs, and a few labels in a bucket. */
  THOROUGH(Integer.getInteger("ta", 30), Integer.getInteger("tb", 6), Integer.getInteger("tc", 80)),
  /** Every label that is not dominated. */
  EXACT(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.getInteger("ec", 150));

  final int arcsPerVertex;
  final int labelsPerBucket;

  /** The most columns that a call returns. */
  final int columns;

  Level(int arcsPerVertex, int labelsPerBucket, int columns) {
    this.arcsPerVertex = arcsPerVertex;
    this.labelsPerBucket = labelsPerBucket;
    this.columns = columns;
  }

  /** Just past the last arc out of the vertex that this level tries. */
  int endArc(Arcs arcs, int vertex) {
    int count = arcs.first[vertex + 1] - arcs.first[vertex];
    return arcs.first[vertex] + (vertex == 0 ? count : Math.min(count, arcsPerVertex));
  }
}
