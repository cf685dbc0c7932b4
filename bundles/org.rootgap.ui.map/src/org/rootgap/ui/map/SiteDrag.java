package org.rootgap.ui.map;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rootgap.model.Point;

/** Moves the selected sites together. */
final class SiteDrag implements Drag {
  private final ShownMap map;
  private final Point from;
  private double east;
  private double north;

  /** A drag that began at this point of the map's plane. */
  SiteDrag(ShownMap map, Point from) {
    this.map = map;
    this.from = from;
    map.holdStill();
  }

  @Override
  public void moveTo(int x, int y) {
    Point to = map.view().planeAt(x, y);
    east = to.x() - from.x();
    north = to.y() - from.y();
    map.draft(scene -> scene.withSelectionShifted(east, north));
  }

  @Override
  public void drop() {
    Map<String, Point> places = new HashMap<>();
    for (String id : map.document().selection()) {
      Point old = map.layout().place(id);
      Optional<Point> place = map.location(new Point(old.x() + east, old.y() + north));
      if (place.isEmpty()) return;
      places.put(id, place.get());
    }
    map.document().sites().move(places);
  }
}
