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
import org.eclipse.ui.IWorkbenchWindow;

/**
 * What only the window's e4 model can do: a fixed toolbar, and a status line as wide as the window.
 */
final class WindowModel {

  private final EModelService models;
  private final MTrimmedWindow model;

  private WindowModel(IWorkbenchWindow window) {

    models = window.getService(EModelService.class);
    model = window.getService(MTrimmedWindow.class);
  }

  static void install(IWorkbenchWindow window) {
    WindowModel installed = new WindowModel(window);
    installed.addStatusLine();
    installed.pinToolbar();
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
}
