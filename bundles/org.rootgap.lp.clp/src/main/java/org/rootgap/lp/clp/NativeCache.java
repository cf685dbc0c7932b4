package org.rootgap.lp.clp;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * A folder into which native libraries are unpacked once. A file appears there whole or not at all,
 * so several processes may start together.
 */
record NativeCache(Path folder) {
  /** A folder in the user's cache; a temporary one where that cannot be written. */
  static NativeCache ofUser(String name) throws IOException {
    Path folder = userCache().resolve("rootgap").resolve(name);
    try {
      if (Files.isWritable(Files.createDirectories(folder))) return new NativeCache(folder);
    } catch (IOException readOnlyHome) {
      return temporary(name);
    }
    return temporary(name);
  }

  /** The file that holds this resource of the bundle. */
  Path unpack(String resource) throws IOException {
    String name = resource.substring(resource.lastIndexOf('/') + 1);
    Path file = folder.resolve(name);
    if (Files.exists(file)) return file;
    Path partial = Files.createTempFile(folder, name, ".partial");
    try {
      copy(resource, partial);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows will not replace a library that another process has just unpacked and loaded.
      if (!Files.exists(file)) throw e;
    } finally {
      Files.deleteIfExists(partial);
    }
    return file;
  }

  private static void copy(String resource, Path target) throws IOException {
    try (InputStream in = NativeCache.class.getResourceAsStream(resource);
        FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
      if (in == null) throw new IOException("this build has no " + resource);
      in.transferTo(Channels.newOutputStream(out));
      out.force(true);
    }
  }

  private static NativeCache temporary(String name) throws IOException {
    return new NativeCache(Files.createTempDirectory("rootgap-" + name));
  }

  private static Path userCache() {
    String set = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (set != null && !set.isEmpty()) return Path.of(set).toAbsolutePath();
    return Path.of(System.getProperty("user.home"), ".cache").toAbsolutePath();
  }
}
