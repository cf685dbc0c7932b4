package org.rootgap.solver.bcp.pricing;

import java.util.BitSet;

/**
 * The arcs that a level of pricing tries: the cheapest out of each vertex, and those that have been
 * in a column.
 */
final class Choice {
  /** The arcs out of vertex v are at first[v] up to first[v + 1]. */
  final int[] first;

  final int[] arcs;

  /**
   * @param used has a bit at {@code from * size + to} for each leg of a column, both ways
   */
  Choice(Arcs all, Level level, BitSet used) {
    int size = all.first.length - 1;
    first = new int[size + 1];
    int most = level.arcsPerVertex;
    int[] chosen = new int[(int) Math.min(all.count(), (most + 1L) * size + used.cardinality())];
    int count = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      for (int arc = all.first[vertex]; arc < all.first[vertex + 1]; arc++) {
        if (vertex == 0
            || arc - all.first[vertex] < most
            || used.get(vertex * size + all.head[arc])) chosen[count++] = arc;
      }
      first[vertex + 1] = count;
    }
    arcs = chosen;
  }
}
