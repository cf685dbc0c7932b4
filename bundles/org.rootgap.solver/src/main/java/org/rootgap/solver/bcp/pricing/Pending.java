package org.rootgap.solver.bcp.pricing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The extensions that wait for their bucket's turn, as pairs of a label and an arc. Arrays are
 * recycled.
 */
final class Pending {
  private int[][] pairs = new int[0][];
  private int[] lengths = new int[0];
  private final Deque<int[]> spare = new ArrayDeque<>();

  void clear(int buckets) {
    if (pairs.length < buckets) {
      pairs = new int[buckets][];
      lengths = new int[buckets];
    }
    Arrays.fill(lengths, 0);
  }

  void add(int bucket, int label, int arc) {
    int[] list = pairs[bucket];
    int length = lengths[bucket];
    if (list == null) {
      list = spare.isEmpty() ? new int[16] : spare.pop();
      pairs[bucket] = list;
    } else if (length == list.length) {
      list = Arrays.copyOf(list, 2 * length);
      pairs[bucket] = list;
    }
    list[length] = label;
    list[length + 1] = arc;
    lengths[bucket] = length + 2;
  }

  /** Twice the number of pairs in a bucket. */
  int length(int bucket) {
    return lengths[bucket];
  }

  /** Empties a bucket. The array that is returned stays as it is until the next {@link #add}. */
  int[] take(int bucket) {
    int[] list = pairs[bucket];
    pairs[bucket] = null;
    lengths[bucket] = 0;
    spare.push(list);
    return list;
  }
}
