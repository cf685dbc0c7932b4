package org.rootgap.ui.map;

import org.rootgap.model.Point;
import org.rootgap.render.map.Viewport;

/** Keeps a point of the map's plane under the pointer. */
record PanDrag(ShownMap map, Point held) implements Drag {
  @Override
  public void moveTo(int x, int y) {
    Viewport view = map.view();
    map.lookAt(view.pannedBy(x - view.x(held.x()), y - view.y(held.y())));
  }

  @Override
  public void drop() {
    // The map is already where it should be.
  }
}
