package org.rootgap.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceRuleTest {
  private static final Point ORIGIN = new Point(0, 0);

  @ParameterizedTest
  @CsvSource({
    "ROUND,1,1,1",
    "ROUND,1.5,2,3",
    "ROUND,0.3,0.4,1",
    "ROUND,0.49,0,0",
    "TRUNC1,1,1,1.4",
    "TRUNC1,0.3,0.4,0.5",
    "TRUNC1,2.3,0,2.3",
    "EXACT,3,4,5",
    "CEIL,1,1,2",
    "CEIL,3,4,5",
    "ATT,30,10,10",
    "ATT,31,10,11"
  })
  void roundsAsItsNameSays(DistanceRule rule, double x, double y, double distance) {
    assertThat(rule.distance(ORIGIN, new Point(x, y))).isEqualTo(distance);
  }

  @Test
  void theSphereTakesDegreesAndMinutes() {
    // A degree of that sphere is 111.32 km, and 0.30 is half of one. The rule adds 1 and cuts.
    assertThat(DistanceRule.GEO.distance(ORIGIN, new Point(1, 0))).isEqualTo(112);
    assertThat(DistanceRule.GEO.distance(ORIGIN, new Point(-0.30, 0))).isEqualTo(56);
    assertThat(DistanceRule.GEO.distance(new Point(60, 0), new Point(60, 1))).isEqualTo(56);
  }

  @Property(tries = 2000, seed = "1")
  void agreesWithWholeNumberArithmetic(
      @ForAll @IntRange(min = -100_000, max = 100_000) int x,
      @ForAll @IntRange(min = -100_000, max = 100_000) int y) {
    long squared = (long) x * x + (long) y * y;
    Point point = new Point(x, y);
    assertThat(DistanceRule.ROUND.distance(ORIGIN, point))
        .isEqualTo((double) ((root(4 * squared) + 1) / 2));
    assertThat(DistanceRule.TRUNC1.distance(ORIGIN, point)).isEqualTo(root(100 * squared) / 10.0);
    assertThat(DistanceRule.CEIL.distance(ORIGIN, point))
        .isEqualTo(squared == 0 ? 0.0 : root(squared - 1) + 1.0);
  }

  @Property(tries = 500, seed = "1")
  void isTheSameInBothDirections(@ForAll DistanceRule rule, @ForAll long seed) {
    Random random = new Random(seed);
    Point one = new Point(random.nextDouble(-80, 80), random.nextDouble(-170, 170));
    Point other = new Point(random.nextDouble(-80, 80), random.nextDouble(-170, 170));
    assertThat(rule.distance(one, other)).isNotNegative().isEqualTo(rule.distance(other, one));
  }

  private static long root(long square) {
    return BigInteger.valueOf(square).sqrt().longValueExact();
  }
}
