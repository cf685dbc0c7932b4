package org.rootgap.render.internal;

import java.util.stream.LongStream;

/** Round numbers for axes, grids and scale bars: 1, 2 or 5 times a power of ten. */
public final class Ticks {
  /** No screen has room for more; it also bounds the work where a range is absurd. */
  private static final int MOST = 1000;

  private Ticks() {}

  /** The largest round number that is at most the given one. */
  public static double roundDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }

  /** The smallest round number that is at least the given one. */
  public static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
  }

  /** The multiples, within a range, of the first round step that is at least the given one. */
  public static double[] between(double least, double most, double leastStep) {
    double step = roundUp(leastStep);
    return LongStream.rangeClosed((long) Math.ceil(least / step), (long) Math.floor(most / step))
        .limit(MOST)
        .mapToDouble(multiple -> multiple * step)
        .toArray();
  }
}
