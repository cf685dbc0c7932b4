package org.rootgap.ui.start;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.rootgap.core.Catalogue;
import org.rootgap.core.EngineInfo;
import org.rootgap.core.SolverInfo;
import org.rootgap.ui.widgets.Icon;
import org.rootgap.ui.widgets.Prompts;

/** The version, what is installed, and where the log is. */
public final class About extends MessageDialog {
  static final String TAGLINE =
      "Vehicle routes that are proved optimal, or come with an honest gap.";

  private About() {
    super(Prompts.shell(), "About Rootgap", null, text(), NONE, 0, "Close");
  }

  /** Opens the box. */
  public static void show() {
    new About().open();
  }

  @Override
  public Image getImage() {
    return Icon.LOGO.image();
  }

  private static String text() {
    Version version = FrameworkUtil.getBundle(About.class).getVersion();
    Catalogue catalogue = Catalogue.installed();
    return String.join(
        "\n",
        "Rootgap " + new Version(version.getMajor(), version.getMinor(), version.getMicro()),
        TAGLINE,
        "",
        "Solvers: "
            + listed(
                Stream.concat(catalogue.solvers().stream(), catalogue.partitionSolvers().stream())
                    .map(SolverInfo::name)),
        "LP engines: " + listed(catalogue.engines().stream().map(EngineInfo::name)),
        "Built on Eclipse, JFreeChart and GeoTools.",
        "",
        "Log: " + Platform.getLogFileLocation().toOSString());
  }

  private static String listed(Stream<String> names) {
    return names.collect(Collectors.joining(", "));
  }
}
