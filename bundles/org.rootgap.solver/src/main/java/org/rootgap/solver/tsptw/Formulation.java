package org.rootgap.solver.tsptw;

import org.rootgap.lp.LpEngine;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.tsptw.Tuning.Part;
import org.rootgap.solver.tsptw.branch.Branch;
import org.rootgap.solver.tsptw.bucket.Breakpoints;
import org.rootgap.solver.tsptw.bucket.BucketGraph;
import org.rootgap.solver.tsptw.bucket.BucketOrder;
import org.rootgap.solver.tsptw.bucket.Refiner;
import org.rootgap.solver.tsptw.bucket.TriangleSplitter;
import org.rootgap.solver.tsptw.lp.Relaxation;
import org.rootgap.solver.tsptw.lp.SafeBound;
import org.rootgap.solver.tsptw.network.Network;

/** The buckets and their relaxation, as they are built, thinned by reduced costs and refined. */
final class Formulation implements AutoCloseable {
  /** Beyond so many buckets or arcs, the LP is too slow for what another split gives. */
  private static final int MOST_BUCKETS = 6000;

  private static final int MOST_ARCS = 600_000;

  private final Search search;
  private final Network network;
  private final Tuning tuning;
  private final Audit audit;
  private final Breakpoints breakpoints;
  private final Relaxation relaxation;
  private BucketOrder order;

  /** Starts with the coarsest buckets: each window, less its holes. */
  Formulation(Search search, LpEngine engine, Network network, Tuning tuning, Audit audit) {
    this.search = search;
    this.network = network;
    this.tuning = tuning;
    this.audit = audit;
    breakpoints = new Breakpoints(network);
    order = BucketOrder.ofNodes(network);
    BucketGraph graph = new BucketGraph(network, breakpoints);
    audit.graph("the first buckets", graph, search.ceiling());
    relaxation = new Relaxation(search, engine, graph);
  }

  /** Changes to the last buckets of a root that was solved elsewhere. */
  void adopt(BucketGraph graph) {
    moveTo(graph);
  }

  Relaxation relaxation() {
    return relaxation;
  }

  BucketOrder order() {
    return order;
  }

  /** Steps 2 to 4 of the paper. The first two stop at a size that the LP solves quickly. */
  void buildBuckets() {
    int perNode = Math.max(1, 2 * tuning.firstArcs() / network.arcCount());
    perNode = Math.min(perNode, Math.max(1, 1500 / network.size()));
    if (tuning.has(Part.NEIGHBOUR_BUCKETS)) breakpoints.addWhereNeighboursChange(perNode * 2 / 3);
    int buckets = tuning.has(Part.TRIANGLE_INEQUALITY) ? perNode * network.size() : 0;
    moveTo(TriangleSplitter.impose(network, breakpoints, buckets, search::checkStop));
  }

  /** Chooses splits from the last solution, to take effect in {@link #rebuild()}; false if none. */
  boolean chooseSplits() {
    BucketGraph graph = relaxation.graph();
    if (!tuning.has(Part.REFINEMENT)
        || graph.buckets() >= MOST_BUCKETS
        || graph.arcs() >= MOST_ARCS) return false;
    return new Refiner(relaxation.flow())
            .split(breakpoints, Math.max(network.size(), graph.buckets() / 5))
        > 0;
  }

  /** Builds the graph afresh, on the network and the breakpoints as they are now. */
  void rebuild() {
    moveTo(new BucketGraph(network, breakpoints));
  }

  /**
   * Removes the network's arcs that no bucket can afford under a bound of the root; true if any.
   */
  boolean fixArcs(SafeBound bound) {
    if (!tuning.has(Part.FIXING)) return false;
    BucketGraph left = survivors(bound);
    boolean[][] kept = new boolean[network.size()][network.size()];
    for (int arc = 0; arc < left.arcs(); arc++) kept[left.from(arc)][left.to(arc)] = true;
    int before = network.arcCount();
    for (int from = 0; from < network.size(); from++) {
      for (int to = 0; to < network.size(); to++) {
        if (!kept[from][to]) network.removeArc(from, to);
      }
    }
    return network.arcCount() < before;
  }

  /**
   * Removes single bucket arcs too. That does not survive a split, so it is for the last buckets.
   */
  void fixBucketArcs(SafeBound bound) {
    if (tuning.has(Part.FIXING)) moveTo(survivors(bound));
  }

  @Override
  public void close() {
    relaxation.close();
  }

  private BucketGraph survivors(SafeBound bound) {
    BucketGraph left = bound.survivors(search.ceiling());
    audit.graph("fixing by reduced cost", left, search.ceiling());
    return left;
  }

  private void moveTo(BucketGraph whole) {
    audit.graph("building buckets", whole, search.ceiling());
    order = BucketOrder.of(whole, search::checkStop);
    BucketGraph graph =
        tuning.has(Part.BUCKET_PREPROCESSING) ? order.prune(whole, search::checkStop) : whole;
    audit.graph("bucket preprocessing", graph, search.ceiling());
    relaxation.remove(row -> !row.holdsUnder(order), 0);
    relaxation.moveTo(graph);
    relaxation.rows().stream()
        .filter(row -> !(row instanceof Branch))
        .forEach(cut -> audit.cut(cut, graph, search.ceiling()));
  }
}
