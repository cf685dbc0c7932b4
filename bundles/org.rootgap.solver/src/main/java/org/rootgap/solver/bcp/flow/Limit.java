package org.rootgap.solver.bcp.flow;

import org.rootgap.solver.bcp.master.VertexSet;

/** A row of the flow model: the flow on some legs is at least, or at most, a number. */
record Limit(Support support, boolean isLower, int side) {
  /** The legs that count. */
  sealed interface Support {
    boolean counts(int from, int to);
  }

  /** The legs into and out of a set of customers. Their flow is even in every plan. */
  record Border(VertexSet customers) implements Support {
    @Override
    public boolean counts(int from, int to) {
      return customers.contains(from) != customers.contains(to);
    }
  }

  /** The legs from each of these vertices to the next. */
  record Path(int[] vertices) implements Support {
    @Override
    public boolean counts(int from, int to) {
      for (int place = 1; place < vertices.length; place++) {
        if (vertices[place - 1] == from && vertices[place] == to) return true;
      }
      return false;
    }
  }

  /** A set is entered at least so often. */
  static Limit entering(VertexSet customers, int routes) {
    return new Limit(new Border(customers), true, 2 * routes);
  }

  /** Not all the legs of a path are driven. */
  static Limit breaking(int[] vertices) {
    return new Limit(new Path(vertices), false, vertices.length - 2);
  }
}
