package org.rootgap.ui;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.preference.IPersistentPreferenceStore;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;
import org.eclipse.ui.statushandlers.StatusAdapter;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.FrameworkUtil;
import org.rootgap.ui.files.Opening;
import org.rootgap.ui.files.Recovery;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Prompts;

/** The life of the workbench: what happens at its start and end, and when something breaks. */
final class Advisor extends WorkbenchAdvisor {
  private final List<String> files;
  private final List<String> pluginFaults;
  private final Recovery recovery =
      new Recovery(
          Platform.getStateLocation(FrameworkUtil.getBundle(Advisor.class))
              .toPath()
              .resolve("unsaved"));

  Advisor(List<String> files, List<String> pluginFaults) {
    this.files = files;
    this.pluginFaults = pluginFaults;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.rootgap.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    WindowModel.install(window);
    Panes.install(window);
    files.forEach(Opening::argument);
    recovery.start();
    Prompts.warn("Plug-ins Cannot Start", pluginFaults);
  }

  @Override
  public boolean preShutdown() {
    Commands.settleTyping();
    return true;
  }

  @Override
  public void postShutdown() {
    recovery.stop();
    try {
      ((IPersistentPreferenceStore) Session.get().preferences()).save();
    } catch (IOException failure) {
      ILog.of(Advisor.class).error("The preferences cannot be saved", failure);
    }
  }

  @Override
  public void eventLoopException(Throwable failure) {
    Session.get().announce(Background.explain(failure));
  }

  /** The platform's own handler would show a stack trace. */
  @Override
  public synchronized AbstractStatusHandler getWorkbenchErrorHandler() {
    return new AbstractStatusHandler() {
      @Override
      public void handle(StatusAdapter adapter, int style) {
        if (style == StatusManager.NONE) return;
        IStatus status = adapter.getStatus();
        StatusManager.getManager().addLoggedStatus(status);
        ILog.of(Advisor.class).log(status);
      }
    };
  }
}
