package org.rootgap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void roundingNeverRaisesABoundNorHidesAGap() {
    assertThat(Wording.bound(783.9999)).isEqualTo("783.999");
    assertThat(Wording.bound(0.1 + 0.7)).isEqualTo("0.8");
    assertThat(Wording.gap(100_000, 99_999)).isEqualTo("0.01%");
    assertThat(Wording.gap(0, 0)).isEqualTo("0%");
  }
}
