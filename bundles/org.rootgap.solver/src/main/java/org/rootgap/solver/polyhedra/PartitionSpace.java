package org.rootgap.solver.polyhedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The space of the complete set partitioning polytope. A column with one row only takes up that
 * row's slack, so those are left out: the polytope then has full dimension, and each facet has one
 * form.
 *
 * <p>Coordinate 0 makes vectors homogeneous. A point x is (1, x), and an inequality {@code a.x <=
 * b} is (b, -a), which holds where their dot product is not negative.
 */
final class PartitionSpace {
  private final int rows;

  /** sets[c] is the rows of coordinate c, as bits. Coordinate 0 has the empty set. */
  private final int[] sets;

  /** For each permutation of the rows, where it takes each coordinate. */
  private final List<int[]> symmetries = new ArrayList<>();

  PartitionSpace(int rows) {
    this.rows = rows;
    sets = IntStream.range(0, 1 << rows).filter(set -> Integer.bitCount(set) != 1).toArray();
    addSymmetries(new ArrayList<>());
  }

  int dimension() {
    return sets.length;
  }

  /** The polytope's vertices: one for each partition of the rows. */
  List<Vector> partitions() {
    return partitionsOf((1 << rows) - 1).stream()
        .map(blocks -> Vector.of(dimension(), c -> c == 0 || blocks.contains(sets[c]) ? 1 : 0))
        .toList();
  }

  /** For each row, that it is covered at most once. */
  List<Vector> rowInequalities() {
    return IntStream.range(0, rows)
        .mapToObj(row -> Vector.of(dimension(), c -> c == 0 ? 1 : -(sets[c] >> row & 1)))
        .toList();
  }

  /** For each column, that it is not negative. */
  List<Vector> signInequalities() {
    return IntStream.range(1, dimension())
        .mapToObj(column -> Vector.of(dimension(), c -> c == column ? 1 : 0))
        .toList();
  }

  /** The Chvátal-Gomory cut whose multipliers are these numerators over the denominator. */
  Vector rank1Cut(long[] numerators, long denominator) {
    int all = (1 << rows) - 1;
    return Vector.of(
        dimension(),
        c ->
            c == 0
                ? sum(numerators, all) / denominator
                : -(sum(numerators, sets[c]) / denominator));
  }

  /** The same vector for all that a permutation of the rows makes of this one. */
  Vector representative(Vector vector) {
    return symmetries.stream()
        .map(to -> Vector.of(dimension(), c -> vector.at(to[c])))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private long sum(long[] numerators, int set) {
    return IntStream.range(0, rows)
        .mapToLong(row -> (set >> row & 1) * numerators[row])
        .reduce(0, Math::addExact);
  }

  private static List<List<Integer>> partitionsOf(int set) {
    if (set == 0) return List.of(List.of());
    List<List<Integer>> partitions = new ArrayList<>();
    for (int block = set; block > 0; block = (block - 1) & set) {
      if ((block & Integer.lowestOneBit(set)) == 0) continue;
      for (List<Integer> rest : partitionsOf(set & ~block))
        partitions.add(Stream.concat(Stream.of(block), rest.stream()).toList());
    }
    return partitions;
  }

  private void addSymmetries(List<Integer> images) {
    if (images.size() == rows) {
      symmetries.add(
          Arrays.stream(sets)
              .map(set -> Arrays.binarySearch(sets, permuted(set, images)))
              .toArray());
    }
    for (int row = 0; row < rows; row++) {
      if (images.contains(row)) continue;
      images.add(row);
      addSymmetries(images);
      images.remove(images.size() - 1);
    }
  }

  private int permuted(int set, List<Integer> images) {
    return IntStream.range(0, rows).map(row -> (set >> row & 1) << images.get(row)).sum();
  }
}
