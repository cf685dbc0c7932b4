package org.rootgap.io.sheet;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.rootgap.io.text.Decimals;

/** Writes a workbook's numbers as their formats mean them: dates, times and ids with zeros. */
final class CellFormats {
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
  private static final int SECONDS_A_DAY = 86_400;

  /** A serial number below this is a time of day or a duration, not a date in 1900. */
  private static final int FIRST_DATE = 60;

  private static final int LAST_DATE = 2_900_000;

  private final LocalDate dayZero;
  private final Map<String, String> plainOfFormat = new HashMap<>();

  CellFormats(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** The text of a number. The format's id and code are null where the cell has none. */
  String shown(double value, Integer id, String code) {
    if (!Double.isFinite(value)) return "#NUM!";
    String format = plainOfFormat.computeIfAbsent(code == null ? builtIn(id) : code, this::plain);
    boolean hasTime = format.contains("h") || format.contains("s");
    boolean hasDate = format.contains("d") || format.contains("y");
    if ((hasTime || hasDate) && value >= 0 && value < LAST_DATE) {
      long seconds = Math.round(value * SECONDS_A_DAY);
      if (value < FIRST_DATE || format.contains("[")) return clock(seconds);
      String date = dayZero.plusDays(seconds / SECONDS_A_DAY).toString();
      seconds %= SECONDS_A_DAY;
      return hasTime || seconds > 0 ? date + " " + clock(seconds) : date;
    }
    String text = Decimals.exact(value);
    boolean padded = format.startsWith("00") && format.matches("0{2,20}") && text.matches("\\d+");
    return padded ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
  }

  private String plain(String code) {
    return DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** What matters of the formats that a workbook does not spell out (ECMA-376, 18.8.30). */
  private static String builtIn(Integer id) {
    return switch (id == null ? 0 : id) {
      case 14, 15, 16, 17 -> "y";
      case 18, 19, 20, 21, 22, 45, 47 -> "h";
      case 46 -> "[h]";
      default -> "";
    };
  }

  private static String clock(long seconds) {
    String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0
        ? minutes
        : minutes + String.format(Locale.ROOT, ":%02d", seconds % 60);
  }
}
