package org.rootgap.solver.bcp.pricing;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Labels one direction of a bucket graph (Sadykov, Uchoa and Pessoa, 2021). Unlike the paper it
 * sets labels instead of correcting them: a bucket's extensions wait until its layer comes, and are
 * then tried in order of cost. So no label is ever removed, and each is tested for dominance once.
 */
final class Sweep {
  private static final int WORK_PER_EXTENSION = 40;
  private static final int WORK_PER_ARC = 6;

  final Buckets buckets = new Buckets();
  Extender extender;
  Choice choice;

  private final Labels labels = buckets.labels;
  private final Pending pending = new Pending();
  private final Labels fresh = new Labels();
  private final Meter meter;
  private final long mostLongs;
  private final Dominators[] dominators;

  /** A label at v, in a later layer, is dominated if it costs hopeless[v] or more. */
  private final long[] hopeless;

  private long[] scratch;
  private long[] order = new long[64];
  private Level level;

  /**
   * Labels are made with more of the main resource than the first of these, and at most the second.
   */
  private long above;

  private long upTo;

  /**
   * Null before the midpoint. Past it, a label is made only if this can complete it below the
   * threshold.
   */
  private Joiner completion;

  private long threshold;

  Sweep(int size, Meter meter, long mostLongs) {
    this.meter = meter;
    this.mostLongs = mostLongs;
    dominators = new Dominators[size];
    Arrays.setAll(dominators, vertex -> new Dominators());
    hopeless = new long[size];
  }

  /** Makes the labels with up to this much of the main resource. */
  void run(Extender direction, Level effort, BitSet usedLegs, long midpoint) {
    choice = new Choice(direction.arcs, effort, usedLegs);
    extender = direction;
    level = effort;
    buckets.clear(extender);
    pending.clear(buckets.layers() * dominators.length, level.offersPerBucket());
    for (int vertex = 0; vertex < dominators.length; vertex++)
      dominators[vertex].clear(extender, vertex);
    Arrays.fill(hopeless, Long.MAX_VALUE);
    scratch = extender.start();
    labels.add(scratch, 0, 0, -1);
    buckets.close();
    above = -1;
    upTo = midpoint;
    completion = null;
    sweep();
  }

  /** Goes on past the midpoint, with the labels that are part of a route below the threshold. */
  void complete(Joiner joiner, long below) {
    above = upTo;
    upTo = extender.main.horizon();
    completion = joiner;
    threshold = below;
    sweep();
  }

  private void sweep() {
    int size = dominators.length;
    for (int bucket = 0, known = buckets.count; bucket < known; bucket++)
      spread(bucket, buckets.layerOf(Math.max(0, above)));
    for (int layer = 0; layer < buckets.layers(); layer++) {
      // An arc that uses less than a layer's width leads back into this layer.
      for (boolean busy = true; busy; ) {
        busy = false;
        for (int vertex = 1; vertex < size; vertex++) {
          if (pending.length(layer * size + vertex) == 0) continue;
          busy = true;
          gather(layer * size + vertex, vertex);
          if (fresh.size > 0 && keepUndominated(vertex)) spread(buckets.count - 1, layer);
        }
      }
    }
  }

  /**
   * Extends what waits for a bucket, and leaves in {@link #fresh} what no older label dominates.
   */
  private void gather(int bucket, int vertex) {
    int length = pending.length(bucket);
    int[] pairs = pending.take(bucket);
    Dominators older = dominators[vertex];
    fresh.clear(extender.stride);
    for (int pair = 0; pair < length; pair += 2) {
      int at = pairs[pair] * labels.stride;
      int arc = pairs[pair + 1];
      if (!extender.extend(labels.data, at, arc, scratch, 0)) continue;
      if (level == Level.EXACT && older.dominate(scratch, 0)) continue;
      if (completion != null && !completion.joinsBelow(labels.data, at, arc, threshold)) continue;
      fresh.add(scratch, 0, vertex, pairs[pair]);
    }
    meter.add(length / 2L * WORK_PER_EXTENSION + older.scanned);
    older.scanned = 0;
  }

  /**
   * Makes a bucket of the fresh labels that no cheaper one dominates. Returns whether there is any.
   */
  private boolean keepUndominated(int vertex) {
    Dominators older = dominators[vertex];
    int first = labels.size;
    int stride = labels.stride;
    int marksAt = extender.marksAt;
    long indexMask = sortFresh();
    for (int rank = 0; rank < fresh.size && labels.size - first < level.labelsPerBucket; rank++) {
      int label = (int) (order[rank] & indexMask);
      int at = label * stride;
      boolean dominated = false;
      long allowance = labels.size == first ? 0 : fresh.data[at] - labels.data[first * stride];
      long fatal = ~fresh.data[at + marksAt] & extender.marks.at[vertex].dearerThan(allowance);
      for (int kept = first; kept < labels.size && !dominated; kept++) {
        dominated =
            (labels.data[kept * stride + marksAt] & fatal) == 0
                && older.dominates(labels.data, kept * stride, fresh.data, at);
      }
      older.scanned += labels.size - first + WORK_PER_EXTENSION;
      if (dominated || level != Level.EXACT && older.dominate(fresh.data, at)) continue;
      noteHopeless(vertex, labels.add(fresh.data, at, vertex, fresh.parent[label]));
    }
    if (labels.size == first) return false;
    if ((long) labels.size * stride > mostLongs) throw new TooHeavy();
    older.addFrom(labels, first);
    if (level != Level.EXACT)
      hopeless[vertex] =
          Math.min(
              hopeless[vertex],
              older.costAtRank(2 * level.labelsPerBucket * (1 + marksAt - Labels.SIDE)));
    buckets.close();
    return true;
  }

  /**
   * Puts the fresh labels' numbers into the low bits of {@link #order}, cheapest first, and returns
   * the mask of those bits.
   */
  private long sortFresh() {
    if (order.length < fresh.size) order = new long[2 * fresh.size];
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(fresh.size);
    long mask = (1L << bits) - 1;
    for (int label = 0; label < fresh.size; label++)
      order[label] = fresh.data[label * fresh.stride] & ~mask | label;
    Arrays.sort(order, 0, fresh.size);
    // The number took the place of the cost's lowest bits, so near ties may still be out of order.
    for (int rank = 1; rank < fresh.size; rank++) {
      long entry = order[rank];
      long cost = fresh.data[(int) (entry & mask) * fresh.stride];
      int place = rank;
      for (;
          place > 0 && fresh.data[(int) (order[place - 1] & mask) * fresh.stride] > cost;
          place--) order[place] = order[place - 1];
      order[place] = entry;
    }
    return mask;
  }

  private void noteHopeless(int vertex, int label) {
    int at = label * labels.stride;
    long cost = labels.data[at];

    if (extender.marksAt > Labels.SIDE || cost >= hopeless[vertex]) return;
    long allowance = Field.FORBIDDEN - 1;
    long left = allowance;
    for (int word = 0; word < extender.marks.words && left >= 0; word++) {
      // Every label here has the vertex's own ng bit.
      left =
          extender.marks.at[vertex].pay(
              left, labels.data[at + extender.marksAt + word] & (word == 0 ? ~1L : -1L), word);
    }
    if (left >= 0) hopeless[vertex] = Math.min(hopeless[vertex], cost + (allowance - left));
  }

  /** Queues the extensions of a bucket's labels, while this layer is being made. */
  private void spread(int bucket, int layer) {
    Arcs arcs = extender.arcs;
    long[] data = labels.data;
    int stride = labels.stride;
    int from = buckets.start[bucket] * stride;
    int to = buckets.start[bucket + 1] * stride;
    int vertex = labels.vertex[buckets.start[bucket]];
    long least = buckets.floorOf(data[from + Labels.MAIN]);
    long most = buckets.ceilingOf(least);
    int tried = 0;
    for (int index = choice.first[vertex]; index < choice.first[vertex + 1]; index++, tried++) {
      int arc = choice.arcs[index];
      int head = arcs.head[arc];
      long soonest = extender.mainAfter(least, arc);
      if (head == 0
          || least > arcs.latest[arc]
          || soonest > upTo
          || extender.mainAfter(most, arc) <= above) continue;
      long step = extender.arcCost[arc] + extender.visitCost[head];
      long limit =
          completion == null ? Long.MAX_VALUE : completion.costLimit(least, arc, threshold);
      if (buckets.layerOf(soonest) > layer && hopeless[head] != Long.MAX_VALUE) {
        limit = Math.min(limit, hopeless[head] - step);
      }
      for (int at = from, label = buckets.start[bucket];
          at < to && data[at] < limit;
          at += stride, label++, tried++) {
        long main = extender.mainAfter(data[at + Labels.MAIN], arc);
        if (main > upTo || main <= above) continue;
        int target = buckets.layerOf(main) * dominators.length + head;
        if (data[at] + step >= pending.bar(target) || !extender.admits(data, at, arc)) continue;
        if (level == Level.EXACT) {
          pending.add(target, label, arc);
        } else {
          pending.offer(target, label, arc, data[at] + step);
        }
      }
    }
    meter.add((long) tried * WORK_PER_ARC);
  }
}
