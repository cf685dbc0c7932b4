package org.rootgap.ui;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.rootgap.ui.preferences.Appearance;

/** Starts the workbench, with the files that its arguments name. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // One layout for everyone: a stored one would hide the views of a later version.
    System.setProperty("persistState", "false");
    // By default a disabled icon is paler, and so in a dark theme brighter than an enabled one.
    System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
    List<String> faults =
        Plugins.install(FrameworkUtil.getBundle(Platform.class).getBundleContext());
    Display.setAppName("Rootgap");
    Display display = PlatformUI.createDisplay();
    Appearance.leaveRowsUnstyled(display);
    try {
      PlatformUI.createAndRunWorkbench(
          display, new Advisor(filesAmong(List.of(arguments)), faults));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  /** From the first option on, the arguments are the platform's. */
  private static List<String> filesAmong(List<String> arguments) {
    return arguments.stream().takeWhile(argument -> !argument.startsWith("-")).toList();
  }
}
