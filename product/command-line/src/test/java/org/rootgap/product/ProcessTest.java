package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rootgap.cli.Main;

/** What only a real process shows: signals, and libraries that are not there. */
@Timeout(120)
class ProcessTest {
  @Test
  void aSignalEndsTheSolveWithItsBestPlan(@TempDir Path folder)
      throws IOException, InterruptedException {
    Random random = new Random(1);
    String[] sites =
        Stream.generate(
                () -> random.nextInt(1000) + " " + random.nextInt(1000) + " " + random.nextInt(10))
            .limit(400)
            .toArray(String[]::new);
    Process process =
        start(
            List.of(),
            "solve",
            new Shell(folder).write("large.vrp", Shell.planar("200", sites)),
            "--json");
    try (BufferedReader progress = process.errorReader()) {
      assertThat(progress.lines().filter(line -> line.contains("s  plan ")).findFirst())
          .isPresent();
      process.toHandle().destroy();
      assertThat(text(process.getInputStream())).contains("\"status\": \"feasible\"", "\"stops\"");
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theOtherEngineTakesOverWhereTheDefaultCannotLoad() throws IOException, InterruptedException {
    List<String> withoutJna = List.of("-Djna.nounpack=true", "-Djna.noclasspath=true");
    Process process = start(withoutJna, "solve", "sample:bakery", "--customers", "10", "--json");
    assertThat(text(process.getInputStream()))
        .contains("\"status\": \"optimal\"", "\"lp\": \"lpsolve\"");
    assertThat(text(process.getErrorStream())).contains("CLP cannot load", "lp_solve takes over");
    assertThat(process.waitFor()).isZero();
    assertThat(start(withoutJna, "solve", "sample:bakery", "--lp", "clp").waitFor()).isEqualTo(2);
  }

  private static Process start(List<String> javaOptions, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.add("-Djava.library.path=" + System.getProperty("java.library.path"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).start();
  }

  private static String text(InputStream in) throws IOException {
    return new String(in.readAllBytes(), StandardCharsets.UTF_8);
  }
}
