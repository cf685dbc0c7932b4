package org.rootgap.model.exchange;

import java.nio.file.Path;

/** Where files belong that can be made again. */
public final class UserCache {
  private UserCache() {}

  /** Rootgap's folder of this name in the user's cache. It may not exist yet. */
  public static Path folder(String name) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    String set = System.getenv(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path cache =
        set == null || set.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(set);
    return cache.toAbsolutePath().resolve("rootgap").resolve(name);
  }
}
