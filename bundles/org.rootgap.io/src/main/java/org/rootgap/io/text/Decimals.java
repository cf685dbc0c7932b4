package org.rootgap.io.text;

import java.math.BigDecimal;
import org.rootgap.model.Numbers;

/** Reads and writes numbers, the same in every locale. */
public final class Decimals {
  /** Below this, a double holds every whole number. */
  private static final double WHOLE_RANGE = 0x1p53;

  private static final char TYPESET_MINUS = '\u2212';

  private Decimals() {}

  /** The value of a decimal number; NaN for all else, with Java's own "1f" and "0x1p3". */
  public static double parse(String word) {
    String plain = word.replace(TYPESET_MINUS, '-');
    for (int index = 0; index < plain.length(); index++) {
      if ("0123456789.-+eE".indexOf(plain.charAt(index)) < 0) return Double.NaN;
    }
    try {
      return Double.parseDouble(plain) + 0.0; // Adding zero turns -0 into 0.
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Whether the word is how files write "no limit". */
  public static boolean meansInfinity(String word) {
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
  }

  /** Text that reads back as this very number: for data. */
  public static String exact(double value) {
    if (Double.isInfinite(value)) return "inf";
    if (isWhole(value)) return Long.toString((long) value);
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Text without the noise that sums leave in the last digits: for results. */
  public static String tidy(double value) {
    return isWhole(value) ? exact(value) : Numbers.text(value);
  }

  /** A cost that a file states, with as many decimals as it takes to write it. */
  public static BigDecimal stated(double value) {
    return new BigDecimal(exact(value));
  }

  private static boolean isWhole(double value) {
    return Math.abs(value) < WHOLE_RANGE && value == Math.rint(value);
  }
}
