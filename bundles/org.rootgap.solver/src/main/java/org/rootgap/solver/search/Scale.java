package org.rootgap.solver.search;

import java.util.OptionalDouble;

/**
 * Turns loads, times or lengths into whole numbers. Numbers with few decimals are kept exactly.
 * Others are rounded on a grid far finer than the checker's tolerance, in the direction that
 * relaxes.
 */
public final class Scale {
  /** Leaves room to double a sum and to add a few of them. */
  private static final double RANGE = 0x1p57;

  private static final double FINEST = 1e11;
  private static final double COARSEST = 1e7;

  /** Covers the floating-point error of a sum that lands exactly on its limit. */
  private static final double LIMIT_SLACK = 1e-9;

  private final double unit;
  private final boolean exact;

  private Scale(double unit, boolean exact) {
    this.unit = unit;
    this.exact = exact;
  }

  /**
   * The scale for these numbers.
   *
   * @param largestSum the most that they can add up to
   * @param what their name in a message, such as "demands"
   * @throws IllegalArgumentException if they are out of range
   */
  public static Scale of(Decimals numbers, double largestSum, String what) {
    double finest = RANGE / Math.max(largestSum, numbers.largest());
    OptionalDouble power = numbers.power();
    if (power.isPresent() && power.getAsDouble() <= finest)
      return new Scale(power.getAsDouble(), true);
    if (finest < COARSEST) {
      throw new IllegalArgumentException(
          "The "
              + what
              + " are out of range: they are too large for their decimals. Round them, or use a larger unit");
    }
    return new Scale(Math.min(finest, FINEST), false);
  }

  /** For an amount that is used up, or a time before which nothing may start. */
  public long down(double value) {
    return exact ? Math.round(value * unit) : (long) Math.floor(value * unit);
  }

  /**
   * For a capacity or a deadline. Infinity becomes {@link Long#MAX_VALUE}: cap it before adding to
   * it.
   */
  public long up(double value) {
    return exact ? Math.round(value * unit) : (long) Math.ceil((value + LIMIT_SLACK) * unit);
  }

  /** Back to the instance's units. */
  public double value(long scaled) {
    return scaled / unit;
  }
}
