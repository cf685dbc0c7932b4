package org.rootgap.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.rootgap.model.Problem;

/** What a tab of the window holds: a problem of either kind, and its solves. */
public sealed interface Work permits Document, PartitionDocument {
  /** The problem as it is now. */
  Problem problem();

  /** The file that it was read from or last saved to. */
  Optional<Path> file();

  /** Whether closing would lose work that could be saved. */
  boolean dirty();

  /** The live solve, and what is kept of earlier ones. */
  Solves runs();

  /** Hears of changes to this work, in front or not, until the owner is disposed. */
  void watch(Widget owner, Consumer<Set<Change>> listener);

  /** The file's name, or else the problem's. */
  default String title() {
    String name = problem().name().isBlank() ? "Untitled" : problem().name();
    return file().map(path -> path.getFileName().toString()).orElse(name);
  }
}
