package org.rootgap.ui.text;

import java.util.Locale;
import org.rootgap.render.Figures;

/** The wording that the window needs beyond the {@link Figures} that it shares with pictures. */
public final class Words {
  private Words() {}

  /** An upper bound, rounded up. */
  public static String atMost(double value) {
    return Figures.bound(-value).replace("-", "");
  }

  /** The share of a cost that its bound leaves open, such as "0.6%". */
  public static String gap(double cost, double bound) {
    return Figures.gap(Figures.gapPercent(cost, bound));
  }

  /** A duration, such as "0.4 s", "37 s" or "2 min 5 s". */
  public static String duration(double seconds) {
    if (seconds < 9.95) return String.format(Locale.ROOT, "%.1f s", seconds);
    long whole = Math.round(seconds);
    if (whole < 60) return whole + " s";
    if (whole < 3600) return whole / 60 + " min " + whole % 60 + " s";
    return whole / 3600 + " h " + whole / 60 % 60 + " min";
  }

  /** The text with a capital letter at its start. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The text with a full stop at its end. */
  public static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
