package org.rootgap.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path file) {
  static final Path ROOT = Path.of("../..");
  static final Page README = new Page(ROOT.resolve("README.md"));

  static Page named(String name) {
    return new Page(ROOT.resolve("docs").resolve(name));
  }

  /** The pages under docs. */
  static List<Page> inDocs() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().map(Page::new).toList();
    }
  }

  String text() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content of each fenced block whose language matches this pattern. */
  List<String> blocks(String language) {
    return Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```")
        .matcher(text())
        .results()
        .filter(block -> block.group(1).matches(language))
        .map(block -> block.group(2))
        .toList();
  }

  /** The arguments of each call of Rootgap in those blocks. */
  List<List<String>> commands(String language) {
    return blocks(language).stream()
        .flatMap(block -> find("(?m)^(?:releng/)?rootgap ([a-z][^#\\n]*)", block))
        .map(arguments -> List.of(arguments.split(" +")))
        .toList();
  }

  /** The targets of the links within the project. */
  List<String> links() {
    return find("]\\((?!https?:)([^) ]+)\\)", text()).toList();
  }

  /** The headings, as links name them. */
  List<String> anchors() {
    return find("(?m)^#+ (.*)", text())
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  /** The first group of each match. */
  static Stream<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }
}
