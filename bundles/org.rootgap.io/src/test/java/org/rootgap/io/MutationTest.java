package org.rootgap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rootgap.model.Instance;
import org.rootgap.model.check.PlanChecker;
import org.rootgap.model.exchange.Exporter;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.PlanImporter;
import org.rootgap.model.exchange.Source;

/** Whatever is done to a file, a reader gives a result or a fault that names the file. */
class MutationTest {
  private static final int MUTANTS = 3000;
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\n",
          "-",
          "0",
          "-1",
          "9",
          "99999999999",
          "1e999",
          "inf",
          "x",
          ",",
          ":",
          "\"",
          "{",
          "[",
          "]",
          "}",
          "null",
          "\u0000",
          "é");

  private interface Reader {
    Object read(Source source) throws FileException;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "small.vrp",
        "fleet.vrp",
        "solomon.txt",
        "cordeau.txt",
        "tour.tw",
        "version-1.rootgap"
      })
  void instanceReadersSurvive(String fixture) {
    Importer importer = Fixtures.importerOf(fixture);
    survives(
        Fixtures.text(fixture),
        source -> importer.recognises(source) ? importer.read(source, warning -> {}) : source);
  }

  @ParameterizedTest
  @MethodSource("org.rootgap.io.PlanFilesTest#formats")
  void planReadersSurvive(Exporter exporter, PlanImporter importer) throws IOException {
    Instance instance = Fixtures.instance("fleet.vrp");
    String text =
        Fixtures.export(
                exporter, instance, Fixtures.route("type-1", "3"), Fixtures.route("type-2", "4"))
            .toString(StandardCharsets.UTF_8);
    survives(
        text,
        source ->
            importer.recognises(source)
                ? new PlanChecker(instance).check(importer.read(source, instance).plan())
                : source);
  }

  private static void survives(String text, Reader reader) {
    Random random = new Random(text.length());
    int refused = 0;
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      StringBuilder changed = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int start = random.nextInt(changed.length() + 1);
        int length = random.nextInt(random.nextInt(10) == 0 ? text.length() : 4);
        changed.replace(
            start,
            Math.min(changed.length(), start + length),
            PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        assertThat(reader.read(Fixtures.source(changed.toString()))).isNotNull();
      } catch (FileException e) {
        assertThat(e.getMessage()).startsWith("file").doesNotContain("Exception", "[Source");
        refused++;
      }
    }
    assertThat(refused).isBetween(MUTANTS / 20, MUTANTS - 1);
  }
}
