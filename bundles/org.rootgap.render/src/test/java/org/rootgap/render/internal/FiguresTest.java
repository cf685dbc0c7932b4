package org.rootgap.render.internal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.rootgap.render.Figures;

class FiguresTest {
  @Test
  void groupsThousandsAndDropsNoise() {
    assertThat(Figures.amount(1167)).isEqualTo("1,167");
    assertThat(Figures.amount(0.1 + 0.2)).isEqualTo("0.3");
    assertThat(Figures.bound(827.3 - 1e-13)).isEqualTo("827.3");
    assertThat(Figures.gap(Figures.gapPercent(1167, 1160))).isEqualTo("0.6%");
  }

  @Test
  void onlyAClosedGapReadsAsZero() {
    assertThat(Figures.gap(Figures.gapPercent(1e7, 1e7 - 1))).isEqualTo("<0.001%");
    assertThat(Figures.gap(Figures.gapPercent(784, 784))).isEqualTo("0%");
    assertThat(Figures.gapPercent(0, 0)).isZero();
  }

  @Property(seed = "3")
  void roundingNeverRaisesABound(@ForAll @DoubleRange(max = 1e6) @Scale(5) double bound) {
    double shown = Double.parseDouble(Figures.bound(bound).replace(",", ""));
    assertThat(shown).isBetween(bound - 0.01, bound);
  }

  @Test
  void ticksAreRoundAndInRange() {
    assertThat(Ticks.between(977, 1013, 7)).containsExactly(980, 990, 1000, 1010);
    assertThat(Ticks.roundDown(49)).isEqualTo(20);
  }

  @Test
  void shortensTextToFitWithoutSplittingALetter() {
    String shown = Pen.shorten("🚚".repeat(40), Pen.SMALL, 50);
    assertThat(shown).matches("(🚚)+…");
    assertThat(Pen.width(shown, Pen.SMALL)).isLessThanOrEqualTo(50);
  }
}
