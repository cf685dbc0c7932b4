package org.rootgap.ui;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Installs the user's plug-ins for this run: the platform drops them at its next start. */
final class Plugins {
  private static final String IN_PLACE = "reference:file:";

  private Plugins() {}

  /** Installs each jar in the user's folder, and returns a sentence for each that cannot run. */
  static List<String> install(BundleContext context) {
    File folder = new File(System.getProperty("user.home"), ".rootgap/plugins");
    File[] jars = folder.listFiles((parent, name) -> name.endsWith(".jar"));
    if (jars == null) return List.of();
    Arrays.sort(jars);
    List<String> faults = new ArrayList<>();
    List<Bundle> bundles = new ArrayList<>();
    for (File jar : jars) {
      try {
        bundles.add(context.installBundle(IN_PLACE + jar));
      } catch (BundleException failure) {
        faults.add(explain(jar, failure));
      }
    }
    for (Bundle bundle : bundles) {
      File jar = new File(bundle.getLocation().substring(IN_PLACE.length()));
      try {
        if (bundle.getSymbolicName() == null)
          throw new BundleException("its manifest has no " + Constants.BUNDLE_SYMBOLICNAME);
        bundle.start(Bundle.START_TRANSIENT);
      } catch (BundleException failure) {
        faults.add(explain(jar, failure));
      }
    }
    return faults;
  }

  private static String explain(File jar, Throwable failure) {
    if (failure.getCause() != null) return explain(jar, failure.getCause());
    String cause = failure instanceof ZipException ? "it is not a jar" : failure.getMessage();
    return jar + " is left out: " + String.valueOf(cause).strip().replaceAll("\\s+", " ");
  }
}
