package org.rootgap.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rootgap.model.Instance;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.Site;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.model.wire.ProblemFormat;
import org.rootgap.solver.RandomInstances.Feature;

/** Here, and not in the model, because the random instances are. */
class ProblemFormatTest {
  @Property(tries = 200, seed = "1")
  void anInstanceComesBackWithTheSameSitesFleetAndLegs(@ForAll long seed) {
    Instance instance =
        RandomInstances.with(seed, 6, RandomInstances.someOf(seed, EnumSet.allOf(Feature.class)));

    Instance back =
        ProblemFormat.read(new Decoder(Encoder.bytesOf(out -> ProblemFormat.write(instance, out))))
            .asInstance();

    assertThat(back.sites()).isEqualTo(instance.sites());
    assertThat(back.vehicleTypes()).isEqualTo(instance.vehicleTypes());
    assertThat(back.routeCount()).isEqualTo(instance.routeCount());
    for (int leg = 0; leg < 49; leg++) {
      assertThat(back.legs().distance(leg / 7, leg % 7))
          .isEqualTo(instance.legs().distance(leg / 7, leg % 7));
      assertThat(back.legs().time(leg / 7, leg % 7))
          .isEqualTo(instance.legs().time(leg / 7, leg % 7));
    }
    assertThat(ProblemFormat.fingerprint(back)).isEqualTo(ProblemFormat.fingerprint(instance));
  }

  @Test
  void theFingerprintSeesOneLegOfAMatrix() {
    Instance instance = RandomInstances.with(1, 1, Set.of());
    List<String> ids = instance.sites().stream().map(Site::id).toList();

    assertThat(
            ProblemFormat.fingerprint(
                instance.withTravel(new MatrixTravel(ids, new double[][] {{0, 1}, {2, 0}}))))
        .isNotEqualTo(
            ProblemFormat.fingerprint(
                instance.withTravel(new MatrixTravel(ids, new double[][] {{0, 1}, {3, 0}}))));
  }

  @Property(tries = 200, seed = "1")
  void numbersComeBackExactly(@ForAll long[] wholes, @ForAll double real, @ForAll String text) {
    Decoder in =
        new Decoder(
            Encoder.bytesOf(
                out -> out.steps(wholes).real(real).bytes(text.getBytes(StandardCharsets.UTF_8))));

    assertThat(in.longSteps()).isEqualTo(wholes);
    assertThat(in.real()).isEqualTo(real);
    assertThat(in.bytes()).isEqualTo(text.getBytes(StandardCharsets.UTF_8));
    assertThatIllegalArgumentException().isThrownBy(in::number);
  }
}
