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

  /** The most pairs that a bucket keeps when they are offered. */
  private int capacity;

  /** At {@code bucket * capacity + place}: about what the offered extension there would cost. */
  private long[] estimates = new long[0];

  /** Only an offer below this is kept: the dearest estimate of a full bucket. */
  private long[] bars = new long[0];

  /** Empties so many buckets, each of which keeps so many offers. */
  void clear(int buckets, int offers) {
    if (pairs.length < buckets) {
      pairs = new int[buckets][];
      lengths = new int[buckets];
      bars = new long[buckets];
    }
    capacity = offers;
    if (estimates.length < buckets * capacity) estimates = new long[buckets * capacity];
    Arrays.fill(lengths, 0);
    Arrays.fill(bars, Long.MAX_VALUE);
  }

  long bar(int bucket) {
    return bars[bucket];
  }

  /** Adds a pair whose estimate is below the bar, in place of the dearest if the bucket is full. */
  void offer(int bucket, int label, int arc, long estimate) {
    int first = bucket * capacity;
    int place = lengths[bucket] / 2;
    if (place < capacity) {
      add(bucket, label, arc);
    } else {
      place = 0;
      while (estimates[first + place] != bars[bucket]) place++;
      pairs[bucket][2 * place] = label;
      pairs[bucket][2 * place + 1] = arc;
    }
    estimates[first + place] = estimate;
    if (lengths[bucket] < 2 * capacity) return;
    long dearest = estimate;
    for (int other = 0; other < capacity; other++)
      dearest = Math.max(dearest, estimates[first + other]);
    bars[bucket] = dearest;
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
