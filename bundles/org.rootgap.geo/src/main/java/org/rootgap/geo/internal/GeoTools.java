package org.rootgap.geo.internal;

import java.io.File;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.rootgap.model.exchange.UserCache;

/** Runs calls into GeoTools so that they find their plug-ins, in OSGi too, and stay quiet. */
public final class GeoTools {
  /** Held, since a logger that nothing refers to forgets its level. */
  private static final Logger[] SILENCED = {
    Logger.getLogger("org.geotools"),
    Logger.getLogger("hsqldb"),
    Logger.getLogger("it.geosolutions")
  };

  static {
    for (Logger logger : SILENCED) logger.setLevel(Level.OFF);
    System.setProperty("hsqldb.reconfig_logging", "false");
    System.setProperty("com.sun.media.jai.disableMediaLib", "true");
    keepTheDatabaseInTheUsersCache();
  }

  private GeoTools() {}

  /** GeoTools would unpack its EPSG database in the temporary folder, which all users share. */
  private static void keepTheDatabaseInTheUsersCache() {
    File folder = UserCache.folder("epsg").toFile();
    if (folder.mkdirs() || folder.canWrite()) {
      System.setProperty("EPSG-HSQL.directory", folder.toString());
    }
  }

  /** Work that needs GeoTools. */
  @FunctionalInterface
  public interface Call<T, E extends Exception> {
    /** Does the work. */
    T run() throws E;
  }

  /** Runs the call with this bundle as the context class loader, where GeoTools seeks services. */
  public static <T, E extends Exception> T call(Call<T, E> call) throws E {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(GeoTools.class.getClassLoader());
    try {
      return call.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
