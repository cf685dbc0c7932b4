package org.rootgap.lp.clp;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rootgap.lp.LpException;

/** Loads CLP's native libraries, dependencies first, and binds {@link Clp} to them. */
final class ClpLibraries {
  /** The release of OR-Tools in this bundle's POM: another release gets another cache folder. */
  private static final String RELEASE = "9.15.6755";

  private static final int RTLD_LAZY = 1;
  private static final int MAC_RTLD_LOCAL = 4;

  /** JNA unloads a library once it is unreachable. */
  private static final List<NativeLibrary> LOADED = new ArrayList<>();

  private static boolean bound;

  private ClpLibraries() {}

  static synchronized void load() {
    if (bound) return;
    try {
      // OR-Tools exports no CLP functions on Windows.
      String folder =
          Platform.isWindows() ? "clp-1.16.15/win64" : "ortools-" + Platform.RESOURCE_PREFIX;
      NativeCache cache = NativeCache.ofUser("clp-" + RELEASE + "-" + Platform.RESOURCE_PREFIX);
      for (String file : files()) {
        Path library = cache.unpack("/natives/" + folder + "/" + file);
        LOADED.add(NativeLibrary.getInstance(library.toString(), options()));
      }
      Native.register(Clp.class, LOADED.get(LOADED.size() - 1));
      bound = true;
    } catch (IOException | LinkageError e) {
      throw new LpException(
          "CLP cannot load: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""), e);
    }
  }

  private static List<String> files() {
    if (Platform.isWindows())
      return List.of("libgcc_s_seh-1.dll", "libstdc++-6.dll", "libCoinUtils-3.dll", "Clp.dll");
    if (Platform.isMac())
      return List.of("libz.1.dylib", "libCoinUtils.2.dylib", "libOsi.0.dylib", "libClp.1.dylib");
    return List.of("libz.so.1", "libCoinUtils.so.2", "libOsi.so.0", "libClp.so.1");
  }

  private static Map<String, Object> options() {
    FunctionMapper prefixed = (library, method) -> "Clp_" + method.getName();
    if (Platform.isWindows()) return Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed);
    // JNA's default, RTLD_GLOBAL, would let other builds of these libraries share their symbols.
    int flags = Platform.isMac() ? RTLD_LAZY | MAC_RTLD_LOCAL : RTLD_LAZY;
    return Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed, Library.OPTION_OPEN_FLAGS, flags);
  }
}
