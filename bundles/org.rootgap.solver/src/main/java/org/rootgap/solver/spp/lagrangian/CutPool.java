package org.rootgap.solver.spp.lagrangian;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import org.rootgap.solver.spp.matrix.Row;

/** The cliques found so far at any node, with no duplicate and none that another dominates. */
final class CutPool {
  private final int capacity;
  private final Deque<Row> cuts = new ArrayDeque<>();

  /** Beyond its capacity, the pool forgets the oldest. */
  CutPool(int capacity) {
    this.capacity = capacity;
  }

  /** Whether the first clique has every column of the second. */
  static boolean dominates(Row first, Row second) {
    if (first.columns().length < second.columns().length) return false;
    for (int column : second.columns()) if (first.coefficient(column) == 0) return false;
    return true;
  }

  /** Returns the clique itself if it is new, and otherwise the one that dominates it. */
  Row add(Row clique) {
    for (Row known : cuts) if (dominates(known, clique)) return known;
    cuts.removeIf(known -> dominates(clique, known));
    if (cuts.size() == capacity) cuts.removeFirst();
    cuts.addLast(clique);
    return clique;
  }

  Collection<Row> cuts() {
    return cuts;
  }
}
