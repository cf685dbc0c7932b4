package org.rootgap.ui.chooser;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rootgap.ui.session.Session;

/** The files that were last opened or saved, kept among the preferences. */
public final class RecentFiles {
  private static final String KEY = "recentFiles";
  private static final int MOST = 8;

  private RecentFiles() {}

  /** The files, the latest first. */
  public static List<Path> all() {
    return Session.get().preferences().getString(KEY).lines().map(Path::of).toList();
  }

  /** The folder of the latest file, or else the working directory. */
  public static Path folder() {
    return all().stream().findFirst().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
  }

  /** Puts a file first. */
  public static void add(Path file) {
    store(Stream.concat(Stream.of(file), all().stream()).distinct().limit(MOST));
  }

  /** Forgets a file. */
  public static void remove(Path file) {
    store(all().stream().filter(other -> !other.equals(file)));
  }

  private static void store(Stream<Path> files) {
    String lines = files.map(Path::toString).collect(Collectors.joining("\n"));
    Session.get().preferences().setValue(KEY, lines);
  }
}
