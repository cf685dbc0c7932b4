package org.rootgap.lp.clp;

import java.util.List;
import org.rootgap.lp.LpException;
import org.rootgap.lp.LpVector;

/** Rows or columns in the compressed arrays that CLP takes in one call. */
final class PackedVectors {
  final double[] cost;
  final double[] lower;
  final double[] upper;

  /** Vector k has the entries from start[k] up to start[k + 1] of index and value. */
  final int[] start;

  final int[] index;
  final double[] value;

  /** Packs vectors whose indices are below {@code dimension}. */
  PackedVectors(List<LpVector> vectors, int dimension) {
    int count = vectors.size();
    cost = new double[count];
    lower = new double[count];
    upper = new double[count];
    start = new int[count + 1];
    for (int k = 0; k < count; k++) start[k + 1] = start[k] + vectors.get(k).index().length;
    // JNA cannot be relied on to pass an empty array as a valid pointer.
    index = new int[start[count] + 1];
    value = new double[start[count] + 1];
    for (int k = 0; k < count; k++) {
      LpVector vector = vectors.get(k);
      requireAscendingBelow(vector.index(), dimension);
      cost[k] = vector.cost();
      lower[k] = finite(vector.lower());
      upper[k] = finite(vector.upper());
      System.arraycopy(vector.index(), 0, index, start[k], vector.index().length);
      System.arraycopy(vector.value(), 0, value, start[k], vector.index().length);
    }
  }

  /** CLP writes an infinite bound as the largest double. */
  static double finite(double bound) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound));
  }

  /** A bad index would corrupt native memory, not throw. */
  static void requireAscendingBelow(int[] indices, int limit) {
    int previous = -1;
    for (int index : indices) {
      if (index <= previous || index >= limit)
        throw new LpException("LP index " + index + " is out of order or of range");
      previous = index;
    }
  }
}
