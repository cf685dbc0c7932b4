package org.rootgap.io.stops;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rootgap.io.sheet.CellException;
import org.rootgap.io.text.Decimals;
import org.rootgap.model.Point;
import org.rootgap.model.table.Field;

/** Reads latitudes and longitudes: 52.52, 52,52 N or 52°31'12"N, and both in one cell. */
final class Degrees {
  private static final int LONGEST = 80;
  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)(?<before>[-+\u2212NSEW])?\\h*"
              + PART
              + "(?:\\h*[\u00B0\u00BA](?:\\h*"
              + PART
              + "\\h*['\u2032\u2019](?:\\h*"
              + PART
              + "\\h*(?:[\"\u2033\u201D]|''))?)?)?\\h*(?<after>[NSEW])?");
  private static final Pattern WELL_KNOWN_TEXT = Pattern.compile("(?i)point\\h*\\(.*");
  private static final List<Pattern> BETWEEN =
      Stream.of("\\h*;\\h*", ",\\h+", "\\h*,", "(?<=[NSEW])\\h+", "\\h+")
          .map(Pattern::compile)
          .toList();

  private Degrees() {}

  /** An angle, whose mark is always a decimal one. */
  static double parse(String text, Field axis) throws CellException {
    double plain = Decimals.parse(text.replace(',', '.'));
    if (Double.isFinite(plain)) return plain;
    Matcher angle = ANGLE.matcher(text);
    if (text.length() > LONGEST || !angle.matches()) throw new CellException("is not a number");
    String side =
        (Objects.toString(angle.group("before"), "") + Objects.toString(angle.group("after"), ""))
            .toUpperCase(Locale.ROOT);
    if (side.length() > 1 || part(angle, 3) >= 60 || part(angle, 4) >= 60)
      throw new CellException("is not an angle");
    if (side.matches(axis == Field.LATITUDE ? "[EW]" : "[NS]"))
      throw new CellException("is no " + axis.id() + "; latitude and longitude may be swapped");
    double size = part(angle, 2) + part(angle, 3) / 60 + part(angle, 4) / 3600;
    return side.matches("[-\u2212SW]") ? -size : size;
  }

  /** Both angles. The latitude is first, unless the header or a POINT (...) says otherwise. */
  static Point parsePair(String text, String header) throws CellException {
    boolean longitudeFirst =
        WELL_KNOWN_TEXT.matcher(text).matches() || header.matches("(?i).*(lon|lng).*lat.*");
    if (text.length() <= LONGEST) {
      String inner = text.replaceAll("(?i)^(point)?\\h*[(\\[]\\h*|\\h*[)\\]]$", "");
      for (Pattern between : BETWEEN) {
        String[] parts = between.split(inner);
        if (parts.length != 2) continue;
        return new Point(
            parse(parts[longitudeFirst ? 0 : 1], Field.LONGITUDE),
            parse(parts[longitudeFirst ? 1 : 0], Field.LATITUDE));
      }
    }
    throw new CellException("is not a latitude and a longitude, such as 52.52, 13.40");
  }

  private static double part(Matcher angle, int group) {
    return angle.group(group) == null ? 0 : Decimals.parse(angle.group(group).replace(',', '.'));
  }
}
