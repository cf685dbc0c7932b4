package org.rootgap.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.rootgap.model.Site;

/** Words and numbers for pictures. Rounding never makes a bound or a gap look better than it is. */
public final class Figures {
  /** The smallest gap, in per cent, that is worth its digits. */
  public static final double LEAST_GAP = 0.001;

  /** Drops the noise of floating point before a figure is rounded in one direction. */
  private static final MathContext MEANT = new MathContext(12);

  private Figures() {}

  /** A cost, a load or a time. */
  public static String amount(double value) {
    return rounded(value, RoundingMode.HALF_UP);
  }

  /** A lower bound, rounded down. */
  public static String bound(double value) {
    return rounded(value, RoundingMode.FLOOR);
  }

  /** A tick or a coordinate, with all its digits. */
  public static String exact(double value) {
    return grouped(new BigDecimal(value, MEANT));
  }

  /** How far a bound is below a cost, in per cent of the cost, or of the bound at no cost. */
  public static double gapPercent(double cost, double bound) {
    double size = Math.abs(cost == 0 ? bound : cost);
    return cost - bound > 1e-12 * size ? 100 * (cost - bound) / size : 0;
  }

  /** A gap in per cent, rounded up, so that only a closed gap reads as 0%. */
  public static String gap(double percent) {
    if (percent > 0 && percent < LEAST_GAP) return "<" + exact(LEAST_GAP) + "%";
    MathContext digits = new MathContext(percent >= 1 ? 3 : 2, RoundingMode.CEILING);
    return grouped(new BigDecimal(percent, new MathContext(9)).round(digits)) + "%";
  }

  /** A number with its noun, such as "1 route" or "7 routes". */
  public static String count(long count, String noun) {
    return exact(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A site's name, or else its id. */
  public static String label(Site site) {
    return site.name().isBlank() ? site.id() : site.name();
  }

  /** A site's id, and its name if it has one. */
  public static String idAndName(Site site) {
    boolean named = !site.name().isBlank() && !site.name().equals(site.id());
    return named ? site.id() + ", " + site.name() : site.id();
  }

  private static String rounded(double value, RoundingMode mode) {
    if (!Double.isFinite(value)) return "∞";
    BigDecimal meant = new BigDecimal(value, MEANT);
    boolean small = Math.abs(value) < 1;
    return grouped(small ? meant.round(new MathContext(3, mode)) : meant.setScale(2, mode));
  }

  private static String grouped(BigDecimal value) {
    return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.US))
        .format(value);
  }
}
