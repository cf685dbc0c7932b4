package org.rootgap.solver.bcp.pricing;

import java.util.Arrays;

/**
 * The labels kept at one vertex, copied side by side with the cheapest last. A label dominates
 * another if it has used no more, and stays no dearer after paying for the marks that only it has.
 */
final class Dominators {
  private static final int BLOCK = 16;

  /** Each label's first word of marks again, alone: most labels are ruled out by it in one step. */
  private long[] firstMarks = new long[BLOCK];

  /** And its first side limit, or zero. */
  private long[] firstSides = new long[BLOCK];

  private long[] data = new long[0];
  private int size;
  private Extender extender;
  private VertexMarks marks;

  /** The labels looked at so far. */
  long scanned;

  void clear(Extender owner, int vertex) {
    extender = owner;
    marks = owner.marks.at[vertex];
    size = 0;
  }

  boolean dominate(long[] label, int at) {
    int stride = extender.stride;
    long cost = label[at];
    long lacking = ~label[at + extender.marksAt];
    long[] firsts = firstMarks;
    long[] sides = firstSides;
    long side = firstSide(label, at);
    long[] penalty = marks.penalty;
    int fatalBits = 0;
    for (int end = size; end > 0; end -= BLOCK) {
      long allowance = cost - data[(end - 1) * stride];
      if (allowance < 0) break;
      // The allowance only shrinks from here, and the bits are in order of penalty.
      while (fatalBits < Long.SIZE && penalty[fatalBits] > allowance) fatalBits++;
      long fatal = fatalBits == Long.SIZE ? lacking : lacking & (1L << fatalBits) - 1;
      scanned += BLOCK;
      for (int other = end - 1, last = Math.max(0, end - BLOCK); other >= last; other--) {
        if ((firsts[other] & fatal | side - sides[other] >> 63) == 0
            && dominates(data, other * stride, label, at)) return true;
      }
    }
    return false;
  }

  /**
   * The cost of the label that is so many from the cheapest, counted from 1; the greatest long if
   * there is none.
   */
  long costAtRank(int rank) {
    return rank > size ? Long.MAX_VALUE : data[(size - rank) * extender.stride];
  }

  /** Whether the first label dominates the second; both are at this vertex. */
  boolean dominates(long[] first, int firstAt, long[] second, int secondAt) {
    scanned += 6;
    long allowance = second[secondAt] - first[firstAt];
    int marksAt = extender.marksAt;
    for (int word = 0, words = extender.stride - marksAt; word < words && allowance >= 0; word++) {
      allowance =
          marks.pay(
              allowance,
              first[firstAt + marksAt + word] & ~second[secondAt + marksAt + word],
              word);
    }
    return allowance >= 0 && extender.usesNoMore(first, firstAt, second, secondAt);
  }

  /** Merges in the labels from one number on, which are in order of cost. */
  void addFrom(Labels labels, int firstNew) {
    int stride = extender.stride;
    int total = size + labels.size - firstNew;
    if (total > firstMarks.length) {
      firstMarks = Arrays.copyOf(firstMarks, 2 * total);
      firstSides = Arrays.copyOf(firstSides, 2 * total);
    }
    if (total * stride > data.length) data = Arrays.copyOf(data, 2 * total * stride);
    int old = size;
    int free = total;
    for (int label = firstNew; label < labels.size; label++) {
      int cheaperEnd = old;
      while (old > 0 && data[(old - 1) * stride] < labels.data[label * stride]) old--;
      free -= cheaperEnd - old;
      System.arraycopy(data, old * stride, data, free * stride, (cheaperEnd - old) * stride);
      System.arraycopy(firstMarks, old, firstMarks, free, cheaperEnd - old);
      System.arraycopy(firstSides, old, firstSides, free, cheaperEnd - old);
      System.arraycopy(labels.data, label * stride, data, --free * stride, stride);
      firstMarks[free] = labels.data[label * stride + extender.marksAt];
      firstSides[free] = firstSide(labels.data, label * stride);
    }
    size = total;
  }

  private long firstSide(long[] labels, int at) {
    return extender.marksAt > Labels.SIDE ? labels[at + Labels.SIDE] : 0;
  }
}
