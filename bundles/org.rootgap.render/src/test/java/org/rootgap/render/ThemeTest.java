package org.rootgap.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThemeTest {
  /** Full sight, then sight without each kind of cone (Machado, Oliveira and Fernandes, 2009). */
  private static final double[][][] SIGHTS = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.1523, 1.0526, -0.2049}, {0.1145, 0.7863, 0.0992}, {-0.0039, -0.0481, 1.0520}},
    {{0.3673, 0.8606, -0.2280}, {0.2801, 0.6725, 0.0474}, {-0.0118, 0.0429, 0.9689}},
    {{1.2555, -0.0767, -0.1788}, {-0.0784, 0.9308, 0.1476}, {0.0047, 0.6914, 0.3039}}
  };

  /** From linear sRGB to XYZ, with white at 1. */
  private static final double[][] XYZ = {
    {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}
  };

  /** In CIELAB, where 2.3 can just be noticed. */
  private static final double PLAINLY_DIFFERENT = 14;

  @ParameterizedTest
  @EnumSource(Theme.class)
  void routeColoursDifferForColourBlindPeople(Theme theme) {
    for (int sight = 0; sight < SIGHTS.length; sight++) {
      for (int route = 0; route < theme.routeColours(); route++) {
        for (int other = 0; other < route; other++) {
          assertThat(difference(theme.route(route), theme.route(other), SIGHTS[sight]))
              .as("routes %d and %d in sight %d", route, other, sight)
              .isGreaterThan(PLAINLY_DIFFERENT);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Theme.class)
  void textHasTheContrastThatWcagAsksFor(Theme theme) {
    for (Color text : new Color[] {theme.ink(), theme.faint(), theme.alarm()}) {
      double one = times(XYZ, linear(text))[1] + 0.05;
      double other = times(XYZ, linear(theme.paper()))[1] + 0.05;
      assertThat(Math.max(one / other, other / one)).isGreaterThan(4.5);
    }
  }

  private static double difference(Color one, Color other, double[][] sight) {
    double[] first = lab(one, sight);
    double[] second = lab(other, sight);
    return Math.sqrt(
        IntStream.range(0, 3).mapToDouble(i -> Math.pow(first[i] - second[i], 2)).sum());
  }

  private static double[] lab(Color colour, double[][] sight) {
    double[] f = times(XYZ, times(sight, linear(colour)));
    for (int i = 0; i < 3; i++) f[i] = f[i] > 0.008856 ? Math.cbrt(f[i]) : 7.787 * f[i] + 4 / 29.0;
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  private static double[] linear(Color colour) {
    return IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
        .mapToDouble(level -> level / 255.0)
        .map(level -> level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4))
        .toArray();
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return IntStream.range(0, 3)
        .mapToDouble(
            row -> IntStream.range(0, 3).mapToDouble(i -> matrix[row][i] * vector[i]).sum())
        .map(level -> Math.max(0, Math.min(1, level)))
        .toArray();
  }
}
