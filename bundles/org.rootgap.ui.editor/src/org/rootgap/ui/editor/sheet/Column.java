package org.rootgap.ui.editor.sheet;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rootgap.model.Instance;
import org.rootgap.render.Times;
import org.rootgap.ui.text.Typed;

/**
 * One field of a row.
 *
 * @param help says what the field means, in a tooltip
 * @param text the cell's content; reading it back gives exactly the same value
 */
public record Column<T>(
    String header, String help, Kind kind, Function<T, String> text, Comparator<T> order) {

  /** What the cells hold. */
  public enum Kind {
    TEXT,
    NUMBER,
    MOMENT
  }

  /** Whole numbers first and by value, so that id 10 follows id 9. */
  private static final Comparator<String> NATURAL =
      Comparator.<String>comparingInt(text -> isWhole(text) ? text.length() : Integer.MAX_VALUE)
          .thenComparing(String.CASE_INSENSITIVE_ORDER);

  /** A column of text, in which numbers sort by their value. */
  public static <T> Column<T> ofText(String header, String help, Function<T, String> text) {
    return new Column<>(header, help, Kind.TEXT, text, Comparator.comparing(text, NATURAL));
  }

  /** A value that is not finite, for "no limit" or "not given", shows as an empty cell. */
  public static <T> Column<T> ofNumber(String header, String help, ToDoubleFunction<T> value) {
    return new Column<>(
        header,
        help,
        Kind.NUMBER,
        row -> Typed.text(value.applyAsDouble(row)),
        Comparator.comparingDouble(value));
  }

  /** A number that is a time of day where the instance counts in minutes. */
  static <T> Column<T> ofMoment(String header, String help, ToDoubleFunction<T> value) {
    Column<T> plain = ofNumber(header, help, value);
    return new Column<>(header, help, Kind.MOMENT, plain.text(), plain.order());
  }

  /** Whether the cells are set to the right. */
  public boolean numeric() {
    return kind != Kind.TEXT;
  }

  /** What a cell shows: its text, or the same time by the clock where that loses nothing. */
  public String shown(T row, Instance instance) {
    String plain = text.apply(row);
    if (kind != Kind.MOMENT || !isWhole(plain)) return plain;
    String clock = Times.of(instance).moment(Double.parseDouble(plain));
    return Typed.minutes(clock).equals(plain) ? clock : plain;
  }

  private static boolean isWhole(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isDigit(text.charAt(at))) return false;
    }
    return !text.isEmpty();
  }
}
