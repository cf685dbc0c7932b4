package org.rootgap.solver.bcp.pricing;

import java.util.Arrays;

/**
 * Makes the labels at every so-manieth vertex of a sweep. While it works it only reads what the
 * other shares can see.
 */
final class Share {
  private static final int WORK_PER_EXTENSION = 40;
  private static final int WORK_PER_ARC = 6;

  private final Sweep sweep;
  private final int part;
  private final Buckets buckets;
  private final Labels labels;
  private final Pending pending = new Pending();
  private final Labels fresh = new Labels();

  /** The new buckets, until they are published. */
  private final Labels kept = new Labels();

  /** A label at v, in a later layer, is dominated if it costs hopeless[v] or more. */
  private final long[] hopeless;

  private Extender extender;
  private Level level;
  private long[] scratch;
  private long[] order = new long[64];

  /** A vertex's place in this share is its number shifted by so many bits. */
  private int shift;

  private int places;
  private Sweep.Range range;
  private Joiner completion;
  private Meter meter;

  Share(Sweep sweep, int part) {
    this.sweep = sweep;
    this.part = part;
    buckets = sweep.buckets;
    labels = buckets.labels;
    hopeless = new long[sweep.dominators.length];
  }

  /** Starts afresh, as one of so many shares. */
  void clear(int count) {
    extender = sweep.extender;
    level = sweep.level;
    shift = Integer.numberOfTrailingZeros(count);
    places = (hopeless.length >> shift) + 1;
    pending.clear(buckets.layers() * places, level.offersPerBucket());
    Arrays.fill(hopeless, Long.MAX_VALUE);
    scratch = extender.start();
    kept.clear(extender.stride);
  }

  /** Queues the extensions of the buckets from one on, and then makes the buckets of a layer. */
  void advance(Sweep.Range wanted, int firstNew, int layer, Meter own) {
    range = wanted;
    meter = own;
    completion =
        range.completing() == null ? null : new Joiner(extender, range.completing(), meter);
    for (int bucket = firstNew; bucket < buckets.count; bucket++) spread(bucket, layer);
    for (int vertex = part; vertex < hopeless.length; vertex += 1 << shift) {
      int bucket = layer * places + (vertex >> shift);
      if (pending.length(bucket) == 0) continue;
      gather(bucket, vertex);
      if (fresh.size > 0) keepUndominated(vertex);
    }
  }

  /** Moves the new buckets to the sweep's. No share may be at work. */
  void publish() {
    for (int label = 0; label < kept.size; label++) {
      labels.add(kept.data, kept.at(label), kept.vertex[label], kept.parent[label]);
      if (label + 1 == kept.size || kept.vertex[label + 1] != kept.vertex[label]) buckets.close();
    }
    kept.clear(extender.stride);
  }

  /**
   * Extends what waits for a bucket, and leaves in {@link #fresh} what no older label dominates.
   */
  private void gather(int bucket, int vertex) {
    int length = pending.length(bucket);
    int[] pairs = pending.take(bucket);
    Dominators older = sweep.dominators[vertex];
    fresh.clear(extender.stride);
    for (int pair = 0; pair < length; pair += 2) {
      int at = pairs[pair] * labels.stride;
      int arc = pairs[pair + 1];
      if (!extender.extend(labels.data, at, arc, scratch, 0)) continue;
      if (level == Level.EXACT && older.dominate(scratch, 0)) continue;
      if (completion != null && !completion.joinsBelow(labels.data, at, arc, range.threshold()))
        continue;
      fresh.add(scratch, 0, vertex, pairs[pair]);
    }
    meter.add(length / 2L * WORK_PER_EXTENSION + older.scanned);
    older.scanned = 0;
  }

  /** Makes a bucket of the fresh labels that no cheaper one dominates. */
  private void keepUndominated(int vertex) {
    Dominators older = sweep.dominators[vertex];
    int first = kept.size;
    int stride = kept.stride;
    int marksAt = extender.marksAt;
    long indexMask = sortFresh();
    for (int rank = 0; rank < fresh.size && kept.size - first < level.labelsPerBucket; rank++) {
      int label = (int) (order[rank] & indexMask);
      int at = label * stride;
      boolean dominated = false;
      long allowance = kept.size == first ? 0 : fresh.data[at] - kept.data[first * stride];
      long fatal = ~fresh.data[at + marksAt] & extender.marks.at[vertex].dearerThan(allowance);
      for (int other = first; other < kept.size && !dominated; other++) {
        dominated =
            (kept.data[other * stride + marksAt] & fatal) == 0
                && older.dominates(kept.data, other * stride, fresh.data, at);
      }
      older.scanned += kept.size - first + WORK_PER_EXTENSION;
      if (dominated || level != Level.EXACT && older.dominate(fresh.data, at)) continue;
      noteHopeless(vertex, kept.add(fresh.data, at, vertex, fresh.parent[label]));
    }
    if (kept.size == first) return;
    older.addFrom(kept, first);
    if (level != Level.EXACT)
      hopeless[vertex] =
          Math.min(
              hopeless[vertex],
              older.costAtRank(2 * level.labelsPerBucket * (1 + marksAt - Labels.SIDE)));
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
    int at = label * kept.stride;
    long cost = kept.data[at];

    if (extender.marksAt > Labels.SIDE || cost >= hopeless[vertex]) return;
    long allowance = Field.FORBIDDEN - 1;
    long left = allowance;
    for (int word = 0; word < extender.marks.words && left >= 0; word++) {
      // Every label here has the vertex's own ng bit.
      left =
          extender.marks.at[vertex].pay(
              left, kept.data[at + extender.marksAt + word] & (word == 0 ? ~1L : -1L), word);
    }
    if (left >= 0) hopeless[vertex] = Math.min(hopeless[vertex], cost + (allowance - left));
  }

  /** Queues the extensions of a bucket's labels into this share, while this layer is being made. */
  private void spread(int bucket, int layer) {
    Arcs arcs = extender.arcs;
    Choice choice = sweep.choice;
    long[] data = labels.data;
    int stride = labels.stride;
    int from = buckets.start[bucket] * stride;
    int to = buckets.start[bucket + 1] * stride;
    int vertex = labels.vertex[buckets.start[bucket]];
    long least = buckets.floorOf(data[from + Labels.MAIN]);
    long most = buckets.ceilingOf(least);
    long above = range.above();
    long upTo = range.upTo();
    int tried = 0;
    for (int index = choice.start(vertex, part), end = choice.start(vertex, part + 1);
        index < end;
        index++, tried++) {
      int arc = choice.arcs[index];
      int head = arcs.head[arc];
      long soonest = extender.mainAfter(least, arc);
      if (head == 0
          || least > arcs.latest[arc]
          || soonest > upTo
          || extender.mainAfter(most, arc) <= above) continue;
      long step = extender.arcCost[arc] + extender.visitCost[head];
      long limit =
          completion == null ? Long.MAX_VALUE : completion.costLimit(least, arc, range.threshold());
      if (buckets.layerOf(soonest) > layer && hopeless[head] != Long.MAX_VALUE) {
        limit = Math.min(limit, hopeless[head] - step);
      }
      for (int at = from, label = buckets.start[bucket];
          at < to && data[at] < limit;
          at += stride, label++, tried++) {
        long main = extender.mainAfter(data[at + Labels.MAIN], arc);
        if (main > upTo || main <= above) continue;
        int target = buckets.layerOf(main) * places + (head >> shift);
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
