package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the layers of docs/architecture.md. It reads sources, since the workbench's bundles are on
 * no plain class path. Names here leave out "org.rootgap.".
 */
class ArchitectureTest {
  private static final String PREFIX = "org.rootgap.";

  /** For each package, the other packages of ours that its code names. */
  private static final Map<String, Set<String>> USES = new TreeMap<>();

  private static final Map<String, String> BUNDLE_OF = new HashMap<>();

  @BeforeAll
  static void readTheSources() throws IOException {
    Path bundles = Page.ROOT.resolve("bundles");
    try (Stream<Path> files =
        Files.find(bundles, Integer.MAX_VALUE, (file, attributes) -> isShipped(bundles, file))) {
      for (Path file : files.toList()) {
        String code = Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "");
        String own = Page.find("package org\\.rootgap\\.(.*);", code).findFirst().orElseThrow();
        BUNDLE_OF.put(
            own, bundles.relativize(file).getName(0).toString().substring(PREFIX.length()));
        Page.find("(?<!\")org\\.rootgap\\.([a-z0-9.]+)\\.[A-Z]", code)
            .filter(other -> !other.equals(own))
            .forEach(USES.computeIfAbsent(own, name -> new TreeSet<>())::add);
      }
    }
  }

  @Test
  void eachBundleUsesJustThoseThatTheManualNames() {
    Map<String, Set<String>> found = new TreeMap<>();
    USES.forEach(
        (user, used) -> {
          String bundle = BUNDLE_OF.get(user);
          used.stream()
              .map(BUNDLE_OF::get)
              .filter(other -> !other.equals(bundle))
              .forEach(found.computeIfAbsent(bundle, name -> new TreeSet<>())::add);
        });
    assertThat(found).containsExactlyInAnyOrderEntriesOf(documentedLayers());
  }

  @Test
  void noPackageDependsOnItselfThroughOthers() {
    assertThat(USES.keySet()).isNotEmpty().noneMatch(name -> reachedFrom(name).contains(name));
  }

  @Test
  void thePlanCheckerSharesNoCodeWithTheSolvers() {
    assertThat(reachedFrom("model.check")).containsExactly("model");
  }

  private static Map<String, Set<String>> documentedLayers() {
    String section = Page.named("architecture.md").text().split("\n## ")[1];
    Map<String, Set<String>> layers = new TreeMap<>();
    for (String row : section.lines().filter(line -> line.startsWith("| `")).toList()) {
      String[] cells = row.split("\\|");
      layers.put(names(cells[1]).get(0), new TreeSet<>(names(cells[3])));
    }
    return layers;
  }

  private static List<String> names(String cell) {
    return Page.find("`(.*?)`", cell).toList();
  }

  private static Set<String> reachedFrom(String start) {
    Set<String> reached = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      USES.get(waiting.pop()).stream().filter(reached::add).forEach(waiting::push);
    }
    return reached;
  }

  private static boolean isShipped(Path bundles, Path file) {
    return bundles
        .relativize(file)
        .toString()
        .replace('\\', '/')
        .matches("[^/]*(?<!\\.tests)/src/(?!test/).*\\.java");
  }
}
