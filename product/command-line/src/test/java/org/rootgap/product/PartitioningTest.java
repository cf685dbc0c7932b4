package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rootgap.product.Shell.Outcome;

class PartitioningTest {
  private static final String COVER_IS_CHEAPER = "3 3\n1 2 1 2\n1 2 2 3\n5 3 1 2 3\n";
  private static final String GAINS = "name,cost,tasks\nearly,-2.5,a b\nlate,1,c\nlong,-1,a b c\n";

  private final Shell shell;

  PartitioningTest(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "auto, spp-lp, clp",
    "lagrangian, lagrangian, null",
    "lagrangian-network, lagrangian-network, null",
    "lagrangian-decomposition, lagrangian-decomposition, null",
    "lagrangian-cooperative, lagrangian-cooperative, null"
  })
  void everySolverGivesAPartitionAndNotACover(String asked, String ran, String engine) {
    Outcome outcome = shell.solve(COVER_IS_CHEAPER, "--solver", asked).provesOptimal(5);
    assertThat(Stream.of("columns", "solver", "lp").map(outcome::field))
        .containsExactly("[3]", ran, engine);
  }

  @Test
  void theSampleHasOneOptimumOnEitherEngineAndOnNone() {
    double optimum = shell.run("solve", "sample:duties", "--json").number("objective");
    shell.run("solve", "sample:duties", "--json", "--lp", "lpsolve").provesOptimal(optimum);
    shell.run("solve", "sample:duties", "--json", "--solver", "lagrangian").provesOptimal(optimum);
  }

  @Test
  void manyTasksWithFewCandidatesGoToTheLagrangianSolver() {
    String singles =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(row -> "2 1 " + row)
            .collect(Collectors.joining("\n", "1000 1000\n", "\n"));
    assertThat(shell.solve(singles).provesOptimal(2000).field("solver")).isEqualTo("lagrangian");
  }

  @Test
  void exportsTheChosenCandidatesInATableThatReadsBack() throws IOException {
    shell
        .solve(
            GAINS,
            "--out",
            shell.path("chosen.csv"),
            "--out",
            shell.path("chosen.xlsx"),
            "--chart",
            shell.path("chart.svg"))
        .provesOptimal(-1.5);
    assertThat(Files.readAllLines(Path.of(shell.path("chosen.csv"))))
        .containsExactly("number,name,cost,tasks", "1,early,-2.5,a; b", "2,late,1,c");
    assertThat(Files.readString(Path.of(shell.path("chart.svg")))).contains("<svg");
    for (String file : List.of("chosen.csv", "chosen.xlsx"))
      shell.run("solve", shell.path(file), "--json").provesOptimal(-1.5);
  }

  @Test
  void namesTheTaskThatNoCandidateCovers() {
    Outcome outcome = shell.solve(GAINS + "required,,a b c night\n");
    assertThat(outcome.field("reason")).isEqualTo("No candidate covers task night");
    assertThat(outcome.code()).isEqualTo(3);
  }

  @Test
  void refusesWhatIsOnlyForRouting() {
    shell.solve(GAINS, "--out", shell.path("map.png")).isRefusedWith("no routes or map");
    shell.solve(GAINS, "--vehicles", "2").isRefusedWith("this is a set partitioning problem");
    shell.solve(GAINS, "--solver", "bcp").isRefusedWith("spp-lp");
    shell
        .run("convert", "sample:duties", shell.path("duties.rootgap"))
        .isRefusedWith("cannot be written");
  }
}
