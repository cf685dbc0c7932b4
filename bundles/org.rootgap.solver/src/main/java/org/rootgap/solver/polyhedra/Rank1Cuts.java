package org.rootgap.solver.polyhedra;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Every rank-1 cut on a few rows. The hyperplanes on which a sum of multipliers is whole divide the
 * unit cube into cells. The cut is the same throughout a cell, and a point on a hyperplane has that
 * of the cell above it, so one point from each cell gives them all.
 */
final class Rank1Cuts {
  private Rank1Cuts() {}

  static Set<Vector> all(PartitionSpace space, int rows) {
    Set<Vector> cuts = new HashSet<>();
    for (Cone cell : cells(rows)) {
      Vector inside =
          cell.rays().stream().reduce((one, other) -> one.combined(1, other, 1)).orElseThrow();
      cuts.add(
          space.rank1Cut(
              IntStream.rangeClosed(1, rows).mapToLong(inside::at).toArray(), inside.at(0)));
    }
    return cuts;
  }

  /** Each cell is a cone of (denominator, numerators). */
  private static List<Cone> cells(int rows) {
    List<Vector> cube =
        IntStream.range(0, rows).mapToObj(row -> sumAtMost(rows, 1 << row, 1)).toList();
    List<Cone> cells = List.of(Cone.of(rows + 1, cube));
    for (int set = 1; set < 1 << rows; set++) {
      for (int whole = 1; whole < Integer.bitCount(set); whole++) {
        Vector hyperplane = sumAtMost(rows, set, whole);
        cells = cells.stream().flatMap(cell -> cell.split(hyperplane).stream()).toList();
      }
    }
    return cells;
  }

  private static Vector sumAtMost(int rows, int set, int whole) {
    return Vector.of(rows + 1, index -> index == 0 ? whole : -(set >> (index - 1) & 1));
  }
}
