package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private static final List<String> BAKERY = List.of("sample:bakery", "--customers", "25");
  private static final double OPTIMUM = 1212;
  private static final String[] THREE_NODES = {
    "--cuts", "none", "--no-enumeration", "--node-limit", "3"
  };

  private final Shell shell;
  private final Path file;

  CheckpointTest(@TempDir Path folder) {
    shell = new Shell(folder);
    file = folder.resolve("search");
  }

  @Test
  void continuesWithItsNodesAndTheHistoryOfItsChart() throws IOException {
    Shell.Outcome first = solve(BAKERY, THREE_NODES);
    assertThat(List.of(first.field("status"), first.field("nodes"), first.field("resumed")))
        .containsExactly("feasible", "3", "false");

    Shell.Outcome second = solve(BAKERY, "--trace", shell.path("trace.csv")).provesOptimal(OPTIMUM);

    assertThat(second.field("resumed")).isEqualTo("true");
    assertThat(second.number("nodes")).isGreaterThan(3);
    assertThat(second.field("rootBound")).isEqualTo(first.field("rootBound"));
    List<String> rows = Files.readAllLines(Path.of(shell.path("trace.csv")));
    assertThat(rows).anyMatch(row -> row.contains("relaxed"));
    assertThat(rows.stream().skip(1).map(row -> Double.valueOf(row.split(",")[0])).toList())
        .isSorted();
    assertThat(solve(BAKERY).provesOptimal(OPTIMUM).field("nodes"))
        .isEqualTo(second.field("nodes"));
  }

  /** Made with "--cuts src3 --no-enumeration --no-heuristic --node-limit 1". */
  @Test
  void continuesACheckpointOfVersionOne() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/version-1.checkpoint")) {
      Files.copy(fixture, file);
    }

    assertThat(solve(BAKERY).provesOptimal(OPTIMUM).field("resumed")).isEqualTo("true");
  }

  @Test
  void refusesEveryDamageAndLeavesTheFileAsItIs() throws IOException {
    solve(BAKERY, THREE_NODES);
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int place = trial < 40 ? trial / 2 * 2 : random.nextInt(whole.length);
      byte[] damaged = Arrays.copyOf(whole, trial % 2 == 0 ? place : whole.length);
      if (trial % 2 == 1) damaged[place] ^= (byte) (1 << random.nextInt(8));
      Files.write(file, damaged);

      solve(BAKERY).isRefusedWith(file + ": ");

      assertThat(file).hasBinaryContent(damaged);
    }
  }

  @Test
  void refusesAnotherProblemAnotherSolverAndAHigherCutoff() throws IOException {
    assertThat(solve(BAKERY, "--cutoff", "1200").field("status")).isEqualTo("cutoff");
    byte[] saved = Files.readAllBytes(file);

    solve(List.of("sample:duties")).isRefusedWith("of another instance");
    solve(BAKERY, "--vehicles", "9")
        .isRefusedWith("of another instance, or of this one under other options");
    solve(BAKERY, "--solver", "heuristic").isRefusedWith("is of the solver bcp");
    solve(BAKERY).isRefusedWith(file + ": the checkpoint is of a search for plans below 1200");

    assertThat(file).hasBinaryContent(saved);
  }

  @Test
  void anAutomaticChoiceTakesTheSolverOfTheCheckpoint() {
    solve(List.of("sample:duties"), "--solver", "lagrangian", "--node-limit", "0");

    assertThat(solve(List.of("sample:duties"), "--node-limit", "0").field("solver"))
        .isEqualTo("lagrangian");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskGivesOneWarningAndTheSearchGoesOn() {
    Shell.Outcome outcome =
        shell.run(
            "solve", "sample:bakery", "--customers", "25", "--json", "--checkpoint", "/dev/full");

    assertThat(outcome.provesOptimal(OPTIMUM).err())
        .containsOnlyOnce("warning: /dev/full: ")
        .contains("the search goes on");
  }

  @Test
  void refusesAMissingFolderBeforeItSolves() {
    shell
        .run("solve", "sample:bakery", "--checkpoint", shell.path("none/search"))
        .isRefusedWith("its folder does not exist");
  }

  private Shell.Outcome solve(List<String> problem, String... options) {
    List<String> usual = List.of("--json", "--threads", "1", "--checkpoint", file.toString());
    return shell.run(
        Stream.of(List.of("solve"), problem, usual, List.of(options))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }
}
