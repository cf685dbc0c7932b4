package org.rootgap.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.rootgap.ui.start.StartView;

/** The tables, the map and the selection above; the routes, and the views over time, below. */
public final class Perspective implements IPerspectiveFactory {
  /** The pane of the chart. */
  static final String OVER_TIME = "time";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addStandaloneView(StartView.ID, false, IPageLayout.LEFT, 0.5f, editors);
    fill(layout, layout.createFolder("routes", IPageLayout.BOTTOM, 0.6f, editors), "routes.view");
    fill(
        layout,
        layout.createFolder(OVER_TIME, IPageLayout.RIGHT, 0.355f, "routes"),
        "chart.view",
        "schedule.view",
        "runs.view");
    fill(layout, layout.createFolder("map", IPageLayout.RIGHT, 0.355f, editors), "map.view");
    fill(layout, layout.createFolder("form", IPageLayout.RIGHT, 0.76f, "map"), "editor.selection");
  }

  private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : List.of(views)) {
      String id = "org.rootgap.ui." + view;
      // The map, the chart and the form come from bundles that may be left out.
      if (PlatformUI.getWorkbench().getViewRegistry().find(id) == null) continue;
      folder.addView(id);
      layout.getViewLayout(id).setCloseable(false);
      layout.getViewLayout(id).setMoveable(false);
    }
  }
}
