package org.rootgap.ui;

import java.nio.file.Path;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.rootgap.ui.files.Opening;
import org.rootgap.ui.preferences.Appearance;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Session;

/**
 * Dresses the one window: its size, title, theme, commands and trim. Files may be dropped on it.
 */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point ROOMY = new Point(1600, 1000);

  private final DropTargetAdapter opener =
      new DropTargetAdapter() {
        @Override
        public void dragEnter(DropTargetEvent event) {
          event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
          if (!(event.data instanceof String[] names)) return;
          for (String name : names) Opening.file(Path.of(name));
        }
      };

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(ROOMY.x, screen.width), Math.min(ROOMY.y, screen.height)));
    window.setShowStatusLine(false);
    window.setTitle("Rootgap");
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(opener);
    Appearance.apply();
  }

  @Override
  public void postWindowCreate() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    Shell shell = window.getShell();
    DropTarget target = new DropTarget(shell, DND.DROP_COPY);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(opener);
    Commands.install(window);
    Session.get()
        .watch(
            shell,
            changes -> {
              if (changes.contains(Change.FILE)) getWindowConfigurer().setTitle(title());
            });
  }

  private static String title() {
    return Session.get()
        .front()
        .map(work -> (work.dirty() ? "*" : "") + work.title() + " – Rootgap")
        .orElse("Rootgap");
  }
}
