package org.rootgap.geo.tiles;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * One server's tiles, from memory, disk or the network. No method waits for either of the last two.
 * As OpenStreetMap's tile usage policy asks, it fetches only tiles in view, two at a time, names
 * itself, keeps tiles for a week and then asks only for changes.
 */
public final class TileStore implements AutoCloseable {
  private static final int CONNECTIONS = 2;

  /** More than a large screen shows at once. */
  private static final int TILES_IN_MEMORY = 400;

  private final TileSource source;
  private final TileServer server;
  private final DiskCache cache;
  private final Runnable onChange;

  /** The disk has its own thread, so that a slow server does not hold up tiles that we have. */
  private final ExecutorService disk = Executors.newSingleThreadExecutor(TileStore::daemon);

  private final ExecutorService network =
      Executors.newFixedThreadPool(CONNECTIONS, TileStore::daemon);

  /** In order of use; empty for a tile that the server does not have. */
  private final Map<Tile, Optional<BufferedImage>> memory = new LinkedHashMap<>(16, 0.75f, true);

  private final Set<Tile> underWay = new HashSet<>();
  private Set<Tile> inView = Set.of();
  private volatile Optional<String> trouble = Optional.empty();

  /** How long to wait for an answer, and to pause after a failure. */
  record Patience(Duration answer, Duration pause) {
    static final Patience USUAL = new Patience(Duration.ofSeconds(15), Duration.ofSeconds(20));
  }

  /** A store that calls {@code onChange}, on a thread of its own, when there is more to show. */
  public TileStore(TileSource source, Path cacheFolder, Runnable onChange) {
    this(source, cacheFolder, onChange, Patience.USUAL);
  }

  TileStore(TileSource source, Path cacheFolder, Runnable onChange, Patience patience) {
    this.source = source;
    this.onChange = onChange;
    server = new TileServer(source, patience);
    cache = new DiskCache(cacheFolder, source);
    disk.execute(this::trimCache);
  }

  /** Where the tiles come from. */
  public TileSource source() {
    return source;
  }

  /** Starts to load these tiles, and drops the requests for all others. */
  public synchronized void request(List<Tile> tiles) {
    if (disk.isShutdown()) return;
    List<Tile> wanted = tiles.stream().map(Tile::wrapped).toList();
    inView = Set.copyOf(wanted);
    for (Tile tile : wanted) {
      if (!memory.containsKey(tile) && underWay.add(tile)) disk.execute(() -> load(tile));
    }
  }

  /** The tile, if it has been loaded. */
  public synchronized Optional<BufferedImage> image(Tile tile) {
    return memory.getOrDefault(tile.wrapped(), Optional.empty());
  }

  /** Why the last tile did not come, or could not be kept, in a few words. */
  public Optional<String> trouble() {
    return trouble;
  }

  @Override
  public synchronized void close() {
    disk.shutdownNow();
    network.shutdownNow();
  }

  synchronized boolean isIdle() {
    return underWay.isEmpty();
  }

  private void load(Tile tile) {
    Optional<DiskCache.Entry> entry = cache.read(tile);
    Optional<BufferedImage> image = entry.flatMap(kept -> decode(kept.bytes()));
    if (image.isPresent()) {
      remember(tile, image);
      onChange.run();
    }
    Optional<DiskCache.Entry> usable = image.isPresent() ? entry : Optional.empty();
    synchronized (this) {
      if (network.isShutdown() || usable.filter(DiskCache.Entry::isFresh).isPresent()) {
        underWay.remove(tile);
      } else {
        network.execute(() -> download(tile, usable));
      }
    }
  }

  private void download(Tile tile, Optional<DiskCache.Entry> kept) {
    if (!stillWorthAsking(tile)) return;
    Optional<String> before = trouble;
    boolean arrived = false;
    try {
      Optional<byte[]> bytes = server.fetch(tile, kept);
      Optional<BufferedImage> image = bytes.flatMap(TileStore::decode);
      if (bytes.isPresent() && image.isEmpty()) throw server.rest("the server sends no images", 0);
      if (image.isPresent() || kept.isEmpty()) remember(tile, image);
      arrived = true;
      trouble = bytes.isEmpty() ? Optional.of("the server has none here") : keep(tile, bytes.get());
    } catch (IOException failure) {
      trouble = Optional.of(failure.getMessage());
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
    if (arrived || !trouble.equals(before)) onChange.run();
    synchronized (this) {
      underWay.remove(tile);
    }
  }

  private synchronized boolean stillWorthAsking(Tile tile) {
    if (inView.contains(tile) && !server.isResting()) return true;
    underWay.remove(tile);
    return false;
  }

  private Optional<String> keep(Tile tile, byte[] bytes) {
    try {
      cache.write(tile, bytes);
      return Optional.empty();
    } catch (IOException unwritable) {
      return Optional.of("they cannot be kept on disk");
    }
  }

  private void trimCache() {
    try {
      cache.trim();
    } catch (IOException unwritable) {
      trouble = Optional.of("old ones cannot be deleted from disk");
    }
  }

  private synchronized void remember(Tile tile, Optional<BufferedImage> image) {
    memory.put(tile, image);
    if (memory.size() > TILES_IN_MEMORY) memory.remove(memory.keySet().iterator().next());
  }

  /** Tiles mostly come with a palette, which is slow to scale: convert them once. */
  private static Optional<BufferedImage> decode(byte[] bytes) {
    try {
      BufferedImage read =
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
      if (read == null) return Optional.empty();
      BufferedImage image =
          new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
      image.createGraphics().drawImage(read, 0, 0, null);
      return Optional.of(image);
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Street tiles");
    thread.setDaemon(true);
    return thread;
  }
}
