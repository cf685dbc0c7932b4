package org.rootgap.solver.bcp.pricing;

import java.util.BitSet;

/**
 * The arcs that a level of pricing tries: the cheapest out of each vertex, and those that have been
 * in a column. They are grouped by the part that their head belongs to.
 */
final class Choice {
  final int[] arcs;

  private final int[] first;
  private final int parts;

  /**
   * @param used has a bit at {@code from * size + to} for each leg of a column, both ways
   * @param parts a power of two
   */
  Choice(Arcs all, Level level, BitSet used, int parts) {
    this.parts = parts;
    int size = all.first.length - 1;
    first = new int[size * parts + 1];
    int most = level.arcsPerVertex;
    arcs = new int[(int) Math.min(all.count(), (most + 1L) * size + used.cardinality())];
    int[] chosen = new int[size];
    int next = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      int count = 0;
      for (int arc = all.first[vertex]; arc < all.first[vertex + 1]; arc++) {
        if (vertex == 0
            || arc - all.first[vertex] < most
            || used.get(vertex * size + all.head[arc])) chosen[count++] = arc;
      }
      for (int part = 0; part < parts; part++) {
        for (int index = 0; index < count; index++) {
          if ((all.head[chosen[index]] & parts - 1) == part) arcs[next++] = chosen[index];
        }
        first[vertex * parts + part + 1] = next;
      }
    }
  }

  /** Where the arcs from a vertex into a part start; those into the next part follow. */
  int start(int vertex, int part) {
    return first[vertex * parts + part];
  }

  /** Just past the last arc from a vertex. */
  int end(int vertex) {
    return start(vertex, parts);
  }
}
