package org.rootgap.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for messages, the same in every locale. */
public final class Numbers {
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private Numbers() {}

  /** The value to twelve digits, with no exponent and no trailing zeros. */
  public static String text(double value) {
    if (!Double.isFinite(value)) return Double.toString(value);
    return BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }
}
