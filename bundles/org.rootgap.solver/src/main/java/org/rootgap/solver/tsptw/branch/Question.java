package org.rootgap.solver.tsptw.branch;

import org.rootgap.solver.tsptw.bucket.BucketGraph;

/** A set of bucket arcs of which a tour takes none or some: the two sides of a branch. */
sealed interface Question {
  boolean concerns(int node);

  boolean counts(BucketGraph graph, int arc);

  /** Does the tour go straight from one node to the other? */
  record Arc(int from, int to) implements Question {
    @Override
    public boolean concerns(int node) {
      return node == from;
    }

    @Override
    public boolean counts(BucketGraph graph, int arc) {
      return graph.from(arc) == from && graph.to(arc) == to;
    }
  }

  /** Are two sites next to each other, in either order? The sink is the same site as the source. */
  record Edge(int low, int high) implements Question {
    static Edge of(int from, int to, int sink) {
      return new Edge(Math.min(from, to % sink), Math.max(from, to % sink));
    }

    @Override
    public boolean concerns(int node) {
      return node == low || node == high;
    }

    @Override
    public boolean counts(BucketGraph graph, int arc) {
      int from = graph.from(arc);
      return concerns(from) && graph.to(arc) % graph.network().sink() == low + high - from;
    }
  }

  /** Is the node visited in a bucket that starts at this time or later? */
  record Late(int node, long time) implements Question {
    @Override
    public boolean concerns(int other) {
      return other == node;
    }

    @Override
    public boolean counts(BucketGraph graph, int arc) {
      return graph.from(arc) == node && graph.start(graph.tail(arc)) >= time;
    }
  }
}
