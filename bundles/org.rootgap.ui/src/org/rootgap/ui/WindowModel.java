package org.rootgap.ui;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.start.StartView;

/**
 * What only the window's e4 model can do: a fixed toolbar, a status line as wide as the window, and
 * a start page that has the window to itself while no document is open.
 */
final class WindowModel {
  private final IWorkbenchWindow window;
  private final EModelService models;
  private final MTrimmedWindow model;

  private WindowModel(IWorkbenchWindow window) {
    this.window = window;
    models = window.getService(EModelService.class);
    model = window.getService(MTrimmedWindow.class);
  }

  static void install(IWorkbenchWindow window) {
    WindowModel installed = new WindowModel(window);
    installed.addStatusLine();
    installed.pinToolbar();
    installed.turnPage();

    Session.get()
        .watch(
            window.getShell(),
            changes -> {
              if (changes.contains(Change.DOCUMENT)) installed.turnPage();
            });
  }

  private void addStatusLine() {
    MToolControl line = models.createModelElement(MToolControl.class);
    line.setElementId("org.rootgap.ui.statusLine");
    line.setContributionURI("bundleclass://org.rootgap.ui/" + StatusLine.class.getName());
    line.getTags().add("stretch");
    MTrimBar bottom = models.getTrim(model, SideValue.BOTTOM);

    bottom.getChildren().add(line);
    bottom.setVisible(true);
    // The platform puts its own, empty trim here whatever the window asks for.
    for (MUIElement other : List.copyOf(bottom.getChildren())) {
      if (other == line) continue;
      other.setVisible(false);
      if (other.getWidget() instanceof Control control) control.setVisible(false);
    }
  }

  /** Whether a toolbar has a handle to drag it by is settled when it is rendered. */
  private void pinToolbar() {
    for (MUIElement bar : models.getTrim(model, SideValue.TOP).getChildren()) {
      if (!bar.isToBeRendered()) continue;
      bar.setToBeRendered(false);
      bar.getTags().remove(IPresentationEngine.DRAGGABLE);
      bar.getTags().add(IPresentationEngine.NO_MOVE);
      bar.setToBeRendered(true);
    }
  }

  private void restoreMaximisedPane() {
    models
        .findElements(model, null, MUIElement.class, List.of(IPresentationEngine.MAXIMIZED))
        .forEach(pane -> pane.getTags().remove(IPresentationEngine.MAXIMIZED));
  }

  private void turnPage() {
    if (window.getWorkbench().isClosing()) return;
    boolean starting = Session.get().current().isEmpty();
    IWorkbenchPage page = window.getActivePage();
    if (starting) restoreMaximisedPane();
    MUIElement start = models.find(StartView.ID, models.getActivePerspective(model));
    List<MUIElement> halves = start.getParent().getChildren();
    // Show before hiding: the platform tidies away a container that has nothing visible.
    halves.stream()
        .filter(half -> half == start == starting)
        .forEach(half -> half.setVisible(true));
    halves.stream()
        .filter(half -> half == start != starting)
        .forEach(half -> half.setVisible(false));
    if (starting) page.activate(page.findView(StartView.ID));
  }
}
