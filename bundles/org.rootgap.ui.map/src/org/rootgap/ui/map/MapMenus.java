package org.rootgap.ui.map;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolItem;
import org.rootgap.ui.chooser.FileChooser;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.widgets.Controls;

/** The menu of layers, and the map's context menu. Both are made anew each time they open. */
final class MapMenus {
  private final ShownMap map;
  private final Layers layers;
  private Menu open;

  MapMenus(ShownMap map, Layers layers) {
    this.map = map;
    this.layers = layers;
  }

  void dropLayersFrom(ToolItem button) {
    Menu menu = fresh();
    addLayers(menu);
    Rectangle bounds = button.getBounds();
    menu.setLocation(button.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
    menu.setVisible(true);
  }

  void addContextMenu(Pointer pointer) {
    map.canvas()
        .addListener(
            SWT.MenuDetect,
            event -> {
              pointer.cancel();
              if (map.isReady()) showContextMenu(map.canvas().toControl(event.x, event.y), pointer);
            });
  }

  private void showContextMenu(Point at, Pointer pointer) {
    Document document = map.document();
    map.siteAt(at.x, at.y)
        .filter(site -> !document.selection().contains(site))
        .ifPresent(site -> document.select(List.of(site)));
    boolean placeable = Tool.CUSTOMER.suits(document);
    boolean selecting = !document.selection().isEmpty();
    Menu menu = fresh();
    Controls.item(menu, "Add &Customer Here", () -> pointer.add(Tool.CUSTOMER, at.x, at.y))
        .setEnabled(placeable);
    Controls.item(menu, "Add De&pot Here", () -> pointer.add(Tool.DEPOT, at.x, at.y))
        .setEnabled(placeable);
    Controls.separator(menu);
    Controls.item(menu, "Dup&licate", () -> document.sites().duplicate(document.selection()))
        .setEnabled(selecting && placeable);
    Controls.item(menu, "&Delete", () -> document.sites().delete(document.selection()))
        .setEnabled(selecting);
    Controls.separator(menu);
    Controls.item(menu, "&Fit All Sites", map::fit);
    Controls.item(
        menu, "&Export This View…", () -> ViewExport.choose(document, map.snapshot(), map.view()));
    menu.setVisible(true);
  }

  private void addLayers(Menu menu) {
    check(menu, "&Labels", layers.isOn(Layers.Switch.LABELS), layers.setter(Layers.Switch.LABELS));
    check(
        menu,
        "LP &Flows While Solving",
        layers.isOn(Layers.Switch.FLOWS),
        layers.setter(Layers.Switch.FLOWS));
    Controls.separator(menu);
    if (!map.isReady() || !map.layout().isGeographic()) {
      Controls.item(menu, "Tiles and backgrounds need latitudes and longitudes", () -> {})
          .setEnabled(false);
      return;
    }
    check(
        menu,
        "Street &Tiles from " + TilePreferences.source().host(),
        layers.isOn(Layers.Switch.TILES),
        layers.setter(Layers.Switch.TILES));
    for (Path file : layers.files()) {
      String name = Controls.literal(file.getFileName().toString());
      check(menu, name, layers.isShown(file), shown -> layers.setShown(file, shown));
    }
    Controls.separator(menu);
    Controls.item(
        menu,
        "&Add GeoJSON or GeoTIFF…",
        () -> FileChooser.get().toRead("Add Background", true).forEach(layers::add));
    Controls.item(menu, "&Remove Backgrounds", layers::removeAll)
        .setEnabled(!layers.files().isEmpty());
  }

  private static void check(Menu menu, String text, boolean checked, Consumer<Boolean> set) {
    MenuItem item = new MenuItem(menu, SWT.CHECK);
    item.setText(text);
    item.setSelection(checked);
    item.addListener(SWT.Selection, event -> set.accept(item.getSelection()));
  }

  private Menu fresh() {
    if (open != null) open.dispose();
    open = new Menu(map.canvas());
    return open;
  }
}
