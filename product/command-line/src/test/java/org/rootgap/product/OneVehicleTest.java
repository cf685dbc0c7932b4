package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rootgap.product.Shell.Outcome;

/** One vehicle's tour, from file to result. */
class OneVehicleTest {
  @TempDir private Path folder;

  /** The costs come from TSPLIB's formulas, over all orders. */
  @ParameterizedTest
  @CsvSource({"GEO,45512", "ATT,162"})
  void provesATsplibTourOnTheGlobeAndInPseudoEuclideanDistances(String rule, double cost) {
    String tour =
        """
        TYPE : TSP
        DIMENSION : 5
        EDGE_WEIGHT_TYPE : %s
        NODE_COORD_SECTION
        1 50.51 4.21
        2 -33.55 18.25
        3 40.43 -74.00
        4 35.41 139.41
        5 -12.03 -77.02
        """;
    Outcome outcome = new Shell(folder).solve(tour.formatted(rule)).provesOptimal(cost);
    assertThat(outcome.field("solver")).isEqualTo("time-buckets");
  }

  @Test
  void theFormulationAloneAgreesOnTheSampleAndEveryExportIsWritten() {
    Shell shell = new Shell(folder);
    Outcome usual = shell.run("solve", "sample:meters", "--customers=14", "--json");
    assertThat(usual.field("solver")).isEqualTo("time-buckets");
    List<String> files = List.of("a.csv", "a.xlsx", "a.sol", "a.json", "a.geojson", "a.svg");
    List<String> command =
        new ArrayList<>(List.of("solve", "sample:meters", "--customers=14", "--json", "--no-dp"));
    files.forEach(file -> command.addAll(List.of("--out", shell.path(file))));
    command.addAll(List.of("--chart", shell.path("chart.svg"), "--trace", shell.path("trace.csv")));
    shell.run(command.toArray(String[]::new)).provesOptimal(usual.number("objective"));
    assertThat(files).allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
    assertThat(folder.resolve("chart.svg")).isNotEmptyFile();
    assertThat(shell.run("check", "sample:meters", "--customers=14", shell.path("a.csv")).code())
        .isZero();
  }
}
