package org.rootgap.ui.editor.sheet;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rootgap.ui.text.Typed;

/**
 * One field of a row.
 *
 * @param help says what the field means, in a tooltip
 * @param text what the cell shows; reading it back gives exactly the same value
 */
public record Column<T>(
    String header, String help, boolean numeric, Function<T, String> text, Comparator<T> order) {

  /** Whole numbers first and by value, so that id 10 follows id 9. */
  private static final Comparator<String> NATURAL =
      Comparator.<String>comparingInt(text -> isWhole(text) ? text.length() : Integer.MAX_VALUE)
          .thenComparing(String.CASE_INSENSITIVE_ORDER);

  /** A column of text, in which numbers sort by their value. */
  public static <T> Column<T> ofText(String header, String help, Function<T, String> text) {
    return new Column<>(header, help, false, text, Comparator.comparing(text, NATURAL));
  }

  /** A value that is not finite, for "no limit" or "not given", shows as an empty cell. */
  public static <T> Column<T> ofNumber(String header, String help, ToDoubleFunction<T> value) {
    return new Column<>(
        header,
        help,
        true,
        row -> Typed.text(value.applyAsDouble(row)),
        Comparator.comparingDouble(value));
  }

  private static boolean isWhole(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isDigit(text.charAt(at))) return false;
    }
    return !text.isEmpty();
  }
}
