package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual to the product. Its "bash" blocks run in the test of the installed archive. */
class ManualTest {
  private final Shell shell;

  ManualTest(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  static Stream<Page> pages() throws IOException {
    return Stream.concat(Stream.of(Page.README), Page.inDocs().stream());
  }

  static Stream<Page> pagesWithCommands() throws IOException {
    return pages().filter(page -> !page.commands("sh").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsRun(Page page) {
    page.commands("sh").forEach(shell::succeeds);
  }

  /** For the commands that cannot run here, since they need the reader's own files or hosts. */
  @ParameterizedTest
  @MethodSource("pages")
  void theOptionsThatAreShownExist(Page page) {
    for (List<String> command : page.commands(".*")) {
      assertThat(optionsOf(command.get(0)))
          .as("%s", command)
          .containsAll(Page.find(" (--[a-z-]+)", String.join(" ", command)).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "convert", "multipliers"})
  void everyOptionIsDescribed(String command) {
    assertThat(Page.named("command-line.md").text())
        .contains(optionsOf(command).stream().map(option -> "`" + option).toList());
  }

  @Test
  void theInstanceIsSolved() {
    shell.solve(Page.named("files.md").blocks("json").get(0)).provesOptimal(20);
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(Page.README.links())
        .containsAll(
            Page.inDocs().stream().map(page -> "docs/" + page.file().getFileName()).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Page page) {
    for (String link : page.links()) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) assertThat(new Page(target).anchors()).as(link).contains(parts[1]);
    }
  }

  private List<String> optionsOf(String command) {
    return Page.find("(--[a-z-]+)", shell.run(command, "--help").out()).toList();
  }
}
