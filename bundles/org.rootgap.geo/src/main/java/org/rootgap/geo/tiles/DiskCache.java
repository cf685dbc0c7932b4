package org.rootgap.geo.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Keeps one server's tiles as files. The map works on without it when the disk fails. */
final class DiskCache {
  /** What OpenStreetMap's policy asks for at least. */
  private static final Duration FRESH_FOR = Duration.ofDays(7);

  private static final long MOST_BYTES = 256L << 20;

  private final Path folder;

  /** A tile's bytes, and when the server last confirmed them. */
  record Entry(byte[] bytes, Instant fetched) {
    boolean isFresh() {
      return fetched.plus(FRESH_FOR).isAfter(Instant.now());
    }
  }

  DiskCache(Path root, TileSource source) {
    byte[] address = source.address().getBytes(StandardCharsets.UTF_8);
    folder = root.resolve(UUID.nameUUIDFromBytes(address).toString());
  }

  Optional<Entry> read(Tile tile) {
    try {
      Path file = file(tile);
      return Optional.of(
          new Entry(Files.readAllBytes(file), Files.getLastModifiedTime(file).toInstant()));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  void write(Tile tile, byte[] bytes) throws IOException {
    Files.createDirectories(folder);
    Path partial = Files.write(Files.createTempFile(folder, "tile", ".part"), bytes);
    Files.move(partial, file(tile), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes the oldest tiles of a cache that has grown too large. */
  void trim() throws IOException {
    if (!Files.isDirectory(folder)) return;
    record Kept(Path file, long modified) {}
    try (Stream<Path> files = Files.list(folder)) {
      List<Kept> newestFirst =
          files
              .map(file -> new Kept(file, file.toFile().lastModified()))
              .sorted(Comparator.comparingLong(Kept::modified).reversed())
              .toList();
      long bytes = 0;
      for (Kept kept : newestFirst) {
        bytes += kept.file().toFile().length();
        if (bytes > MOST_BYTES) Files.deleteIfExists(kept.file());
      }
    } catch (UncheckedIOException unlistable) {
      throw unlistable.getCause();
    }
  }

  private Path file(Tile tile) {
    return folder.resolve(tile.zoom() + "-" + tile.x() + "-" + tile.y());
  }
}
