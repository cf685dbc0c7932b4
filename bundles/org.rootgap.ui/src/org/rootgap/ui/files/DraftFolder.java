package org.rootgap.ui.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rootgap.model.exchange.Project;

/**
 * One process's copies of its unsaved documents. The process holds a lock in the folder, which the
 * system releases when it dies: so a folder that can be locked was left by a crash.
 */
final class DraftFolder implements Closeable {
  private static final String LOCK = "lock";
  private static final String ORIGIN = ".origin";

  private final Path folder;
  private final FileChannel lock;

  /** A document's unsaved state, and the file that it came from. */
  record Draft(Project project, Optional<Path> origin) {}

  private DraftFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static DraftFolder create(Path root) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(root), "window");
    return claim(folder).orElseThrow(() -> new IOException(folder + " cannot be locked"));
  }

  /** Locks and returns the folders whose processes are gone. */
  static List<DraftFolder> abandoned(Path root) throws IOException {
    List<DraftFolder> found = new ArrayList<>();
    for (Path folder : list(Files.createDirectories(root))) {
      if (Files.exists(folder.resolve(LOCK))) claim(folder).ifPresent(found::add);
    }
    return found;
  }

  void write(String name, Draft draft) throws IOException {
    Files.writeString(folder.resolve(name + ORIGIN), draft.origin().map(Path::toString).orElse(""));
    Opening.documents().save(folder.resolve(name + FileNames.ownEnding()), draft.project());
  }

  void remove(String name) throws IOException {
    Files.deleteIfExists(folder.resolve(name + FileNames.ownEnding()));
    Files.deleteIfExists(folder.resolve(name + ORIGIN));
  }

  List<Draft> read() throws IOException {
    List<Draft> drafts = new ArrayList<>();
    for (Path file : list(folder)) {
      if (!FileNames.endsWith(file, FileNames.ownEnding())) continue;
      Path note = folder.resolve(FileNames.stem(file.getFileName().toString()) + ORIGIN);
      Optional<Path> origin = Files.readString(note).lines().findFirst().map(Path::of);
      drafts.add(new Draft(Opening.documents().open(file).project(), origin));
    }
    return drafts;
  }

  /** Lets go of the folder and leaves it as it is, to be offered again. */
  @Override
  public void close() throws IOException {
    lock.close();
  }

  void delete() throws IOException {
    close();
    for (Path file : list(folder)) Files.delete(file);
    Files.delete(folder);
  }

  private static Optional<DraftFolder> claim(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      locked = false;
    }
    if (!locked) channel.close();
    return locked ? Optional.of(new DraftFolder(folder, channel)) : Optional.empty();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
