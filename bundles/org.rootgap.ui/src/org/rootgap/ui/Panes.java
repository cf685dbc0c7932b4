package org.rootgap.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.start.StartView;
import org.rootgap.ui.widgets.Handler;

/**
 * Which of the perspective's panes are shown: the start page alone, a document's, or the one that
 * is maximised. The platform's own way to maximise would line the window with an IDE's icons.
 */
final class Panes {
  private final IWorkbenchWindow window;
  private final MPerspective perspective;
  private Optional<MUIElement> maximised = Optional.empty();

  private Panes(IWorkbenchWindow window) {
    this.window = window;
    perspective =
        window
            .getService(EModelService.class)
            .getActivePerspective(window.getService(MTrimmedWindow.class));
  }

  static void install(IWorkbenchWindow window) {
    Panes panes = new Panes(window);
    Shell shell = window.getShell();
    window.getService(MApplication.class).getTags().add("DisableMinMaxAddon");
    new Handler(() -> Session.get().front().isPresent(), panes::toggleMaximised)
        .activate(window, shell, "org.rootgap.ui.maximise");
    shell
        .getDisplay()
        .addFilter(
            SWT.MouseDoubleClick,
            event -> {
              if (event.widget instanceof CTabFolder tabs
                  && tabs.getData("modelElement") instanceof MPartStack) panes.toggleMaximised();
            });
    Session.get()
        .watch(
            shell,
            changes -> {
              if (changes.contains(Change.DOCUMENT)) panes.turnPage();
            });
    panes.turnPage();
  }

  private void turnPage() {
    if (window.getWorkbench().isClosing()) return;
    maximised = Optional.empty();
    arrange();
    IWorkbenchPage page = window.getActivePage();
    if (Session.get().front().isEmpty()) page.activate(page.findView(StartView.ID));
    else if (Session.get().current().isEmpty())
      Optional.ofNullable(page.findViewReference("org.rootgap.ui.chart.view"))
          .ifPresent(chart -> page.bringToTop(chart.getPart(true)));
  }

  private void toggleMaximised() {
    IWorkbenchPart active = window.getActivePage().getActivePart();
    if (active == null) return;
    String id =
        active instanceof IEditorPart ? IPageLayout.ID_EDITOR_AREA : active.getSite().getId();
    EModelService models = window.getService(EModelService.class);
    maximised =
        maximised.isPresent()
            ? Optional.empty()
            : perspective.getChildren().stream()
                .flatMap(Panes::within)
                .filter(pane -> models.find(id, pane) != null)
                .findFirst();
    arrange();
    active.setFocus();
  }

  /** Shows before it hides: the platform tidies away a container that has nothing visible. */
  private void arrange() {
    perspective.getChildren().forEach(this::showWanted);
    perspective.getChildren().forEach(this::hideUnwanted);
  }

  private void showWanted(MUIElement element) {
    if (within(element).noneMatch(this::isWanted)) return;
    element.setVisible(true);
    if (element instanceof MPartSashContainer sash) sash.getChildren().forEach(this::showWanted);
  }

  private void hideUnwanted(MUIElement element) {
    if (within(element).noneMatch(this::isWanted)) element.setVisible(false);
    if (element instanceof MPartSashContainer sash) sash.getChildren().forEach(this::hideUnwanted);
  }

  private boolean isWanted(MUIElement pane) {
    if (maximised.isPresent()) return maximised.get() == pane;
    if (Session.get().front().isEmpty()) return StartView.ID.equals(pane.getElementId());
    if (Session.get().current().isPresent()) return !StartView.ID.equals(pane.getElementId());
    return List.of(IPageLayout.ID_EDITOR_AREA, Perspective.OVER_TIME)
        .contains(String.valueOf(pane.getElementId()));
  }

  private static Stream<MUIElement> within(MUIElement element) {
    return element instanceof MPartSashContainer sash
        ? sash.getChildren().stream().flatMap(Panes::within)
        : Stream.of(element);
  }
}
