package org.rootgap.ui.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers as people type them and as spreadsheets copy them. Each reader throws an {@link
 * IllegalArgumentException} that names the field.
 */
public final class Typed {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)");
  private static final Set<String> NO_LIMIT = Set.of("", "inf", "infinity", "∞", "none");

  private Typed() {}

  /** The shortest text that reads back as exactly this value; empty if it is not finite. */
  public static String text(double value) {
    if (!Double.isFinite(value)) return "";
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A finite number, with a decimal point or comma. One that could be read two ways is refused. */
  public static double number(String field, String text) {
    String typed = text.strip();
    if (typed.isEmpty()) throw new IllegalArgumentException(field + " needs a number");
    if (AMBIGUOUS.matcher(typed).matches()) {
      throw new IllegalArgumentException(
          "%s could be %s or %s: write one of those"
              .formatted(field, typed.replace(",", ""), typed.replace(',', '.')));
    }
    String plain = typed.replace(",", GROUPED.matcher(typed).matches() ? "" : ".");
    if (!PLAIN.matcher(plain).matches()) {
      throw new IllegalArgumentException(field + " must be a number, not “" + typed + "”");
    }
    double value = Double.parseDouble(plain);
    if (Double.isInfinite(value)) throw new IllegalArgumentException(field + " is too large");
    return value == 0 ? 0 : value;
  }

  /** A number, or positive infinity where the text says that there is no limit. */
  public static double limit(String field, String text) {
    return isNoLimit(text) ? Double.POSITIVE_INFINITY : number(field, text);
  }

  /** A time on the clock, such as "8:30", as minutes; or else the text as it is. */
  public static String minutes(String text) {
    Matcher clock = CLOCK.matcher(text.strip());
    return clock.matches()
        ? String.valueOf(60 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)))
        : text;
  }

  /** A whole number, zero or more, or the given one where the text is empty. */
  public static int count(String field, String text, int whenEmpty) {
    return isNoLimit(text) ? whenEmpty : whole(field, text, 0, Integer.MAX_VALUE);
  }

  /** A whole number in a range. */
  public static int whole(String field, String text, int least, int most) {
    double value = number(field, text);
    if (value != Math.rint(value) || value < least || value > most) {
      String range =
          most == Integer.MAX_VALUE && value < most
              ? ", " + least + " or more"
              : String.format(Locale.ROOT, " from %d to %d", least, most);
      throw new IllegalArgumentException(field + " must be a whole number" + range);
    }
    return (int) value;
  }

  private static boolean isNoLimit(String text) {
    return NO_LIMIT.contains(text.strip().toLowerCase(Locale.ROOT));
  }
}
