package org.rootgap.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.exchange.ImageSize;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says in plain words what a wrong one should have been. */
final class Values {
  private Values() {}

  private static double decimal(String text, double least, double most, String expected) {
    try {
      double value = new BigDecimal(text).doubleValue();
      if (value >= least && value <= most) return value;
    } catch (NumberFormatException e) {
      throw wrong(text, expected);
    }
    throw wrong(text, expected);
  }

  private static int whole(String text, int least) {
    String expected = "a whole number, " + least + " or more";
    double value = decimal(text, least, Integer.MAX_VALUE, expected);
    if (value != (int) value) throw wrong(text, expected);
    return (int) value;
  }

  private static TypeConversionException wrong(String text, String expected) {
    return new TypeConversionException("expected " + expected + ", not \"" + text + "\"");
  }

  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 0);
    }
  }

  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 1);
    }
  }

  static final class Cost implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return decimal(text, -Double.MAX_VALUE, Double.MAX_VALUE, "a number");
    }
  }

  static final class Amount implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return decimal(text, 0, Double.MAX_VALUE, "a number, 0 or more");
    }
  }

  static final class DecimalMark implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      return switch (text) {
        case "point", "." -> '.';
        case "comma", "," -> ',';
        default -> throw wrong(text, "point or comma");
      };
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return Charset.forName(text);
      } catch (IllegalArgumentException e) {
        throw wrong(text, "an encoding such as windows-1250");
      }
    }
  }

  static final class Assignment implements ITypeConverter<ColumnOptions.Setting> {
    @Override
    public ColumnOptions.Setting convert(String text) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2) throw wrong(text, "a field, \"=\" and a value");
      return new ColumnOptions.Setting(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip());
    }
  }

  static final class Gigabytes implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      String expected = "gigabytes, 0.25 or more";
      // The launcher reads this value too, and knows no exponents.
      if (!text.matches("[0-9.]+")) throw wrong(text, expected);
      return decimal(text, 0.25, 100_000, expected);
    }
  }

  static final class Seconds implements ITypeConverter<Duration> {
    /** Thirty years: as good as no limit, and safe to count in nanoseconds. */
    private static final double LONGEST = 1e9;

    @Override
    public Duration convert(String text) {
      return Duration.ofNanos(
          Math.round(
              1e9 * Math.min(LONGEST, decimal(text, 0, Double.MAX_VALUE, "seconds, 0 or more"))));
    }
  }

  /** A percentage, as a share. */
  static final class Percent implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return decimal(text.replaceFirst("%$", ""), 0, 100, "a percentage from 0 to 100") / 100;
    }
  }

  static final class Rule implements ITypeConverter<DistanceRule> {
    @Override
    public DistanceRule convert(String text) {
      List<String> ids = Arrays.stream(DistanceRule.values()).map(DistanceRule::id).toList();
      if (!ids.contains(text)) throw wrong(text, "one of " + String.join(", ", ids));
      return DistanceRule.values()[ids.indexOf(text)];
    }
  }

  static final class Size implements ITypeConverter<ImageSize> {
    @Override
    public ImageSize convert(String text) {
      if (!text.matches("\\d{1,9}[xX]\\d{1,9}")) throw wrong(text, "a size such as 1600x1000");
      String[] sides = text.split("[xX]");
      try {
        return new ImageSize(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
