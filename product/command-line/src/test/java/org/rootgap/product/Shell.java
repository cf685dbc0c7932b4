package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rootgap.cli.Cli;
import org.rootgap.cli.Terminal;

/** Runs commands in this process, on files in a folder. */
record Shell(Path folder) {
  /** What a command left behind. */
  record Outcome(int code, String out, String err) {
    /** A field of a JSON result, as it is written but for the quotes of text. */
    String field(String name) {
      Matcher field = Pattern.compile("(?m)^  \"" + name + "\": \"?(.*?)\"?,?$").matcher(out);
      assertThat(field.find()).as("%s in %s%s", name, out, err).isTrue();
      return field.group(1);
    }

    double number(String name) {
      return Double.parseDouble(field(name));
    }

    List<String> routes() {
      return out.lines().filter(line -> line.contains("\"stops\": [")).toList();
    }

    Outcome provesOptimal(double cost) {
      assertThat(field("status")).as(out).isEqualTo("optimal");
      assertThat(number("objective")).isCloseTo(cost, within(1e-6)).isEqualTo(number("lowerBound"));
      assertThat(code).isZero();
      return this;
    }

    void isRefusedWith(String message) {
      assertThat(err).startsWith("rootgap: ").contains(message).hasLineCount(1);
      assertThat(out).isEmpty();
      assertThat(code).isEqualTo(2);
    }
  }

  /** A VRPLIB file. Each site is "x y demand", and the first is the depot. */
  static String planar(String capacity, String... sites) {
    StringBuilder coordinates = new StringBuilder();
    StringBuilder demands = new StringBuilder();
    for (int node = 1; node <= sites.length; node++) {
      String[] site = sites[node - 1].split(" ");
      coordinates.append(node + " " + site[0] + " " + site[1] + "\n");
      demands.append(node + " " + site[2] + "\n");
    }
    return "TYPE : CVRP\nDIMENSION : %d\nCAPACITY : %s\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n%sDEMAND_SECTION\n%sDEPOT_SECTION\n1\n-1\nEOF\n"
        .formatted(sites.length, capacity, coordinates, demands);
  }

  /** A VRPLIB file with a full matrix on one line, and no demands. */
  static String matrix(int size, int depot, String legs) {
    return "TYPE : CVRP\nDIMENSION : %d\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_SECTION\n%s\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nDEPOT_SECTION\n%d\n-1\n"
        .formatted(size, legs, depot);
  }

  String path(String name) {
    return folder.resolve(name).toString();
  }

  String write(String name, String content) {
    try {
      return Files.writeString(folder.resolve(name), content).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Solves a file with this content, which is left in the folder as "instance". */
  Outcome solve(String content, String... options) {
    return run(
        Stream.concat(Stream.of("solve", write("instance", content), "--json"), Stream.of(options))
            .toArray(String[]::new));
  }

  /** Runs a command from the manual, whose files are in the folder. */
  void succeeds(List<String> command) {
    Outcome outcome =
        run(
            command.stream()
                .map(word -> word.matches(".*\\.[a-z]+") ? path(word) : word)
                .toArray(String[]::new));
    assertThat(outcome.code()).as("%s: %s", command, outcome.err()).isZero();
  }

  Outcome run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Cli.execute(new Terminal(stream(out), stream(err), false, Duration.ZERO), arguments);
    return new Outcome(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static PrintStream stream(OutputStream out) {
    return new PrintStream(out, true, StandardCharsets.UTF_8);
  }
}
