package org.rootgap.render.map;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** A line through points, on the plane or in a picture. */
final class Polyline {
  /** The x and the y of each point in turn. */
  private double[] coordinates;

  private int size;

  Polyline(int expected) {
    coordinates = new double[2 * Math.max(1, expected)];
  }

  void add(double x, double y) {
    if (2 * size == coordinates.length) coordinates = Arrays.copyOf(coordinates, 4 * size);
    coordinates[2 * size] = x;
    coordinates[2 * size++ + 1] = y;
  }

  int size() {
    return size;
  }

  /** The piece that ends at a point, from the second on. */
  Line2D pieceTo(int point) {
    return new Line2D.Double(x(point - 1), y(point - 1), x(point), y(point));
  }

  /** This line of the plane in a view, without the points that lie within a step of the last. */
  Polyline in(Viewport view, double step) {
    Polyline shown = new Polyline(Math.min(size, 16));
    for (int point = 0; point < size; point++) {
      double x = view.x(x(point));
      double y = view.y(y(point));
      int last = shown.size - 1;
      boolean isEnd = point == 0 || point == size - 1;
      if (isEnd || Math.abs(x - shown.x(last)) + Math.abs(y - shown.y(last)) >= step)
        shown.add(x, y);
    }
    return shown;
  }

  /** Adds the pieces of this line of a picture that may be in view. */
  void appendTo(Path2D path, Viewport view) {
    boolean drawing = false;
    for (int point = 1; point < size; point++) {
      boolean shows = view.mayShow(x(point - 1), y(point - 1), x(point), y(point));
      if (shows && !drawing) path.moveTo(x(point - 1), y(point - 1));
      if (shows) path.lineTo(x(point), y(point));
      drawing = shows;
    }
  }

  /** Enlarges an area to hold this line. */
  void extend(Rectangle2D area) {
    for (int point = 0; point < size; point++) area.add(x(point), y(point));
  }

  double distanceTo(double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int point = 1; point < size; point++)
      least = Math.min(least, pieceTo(point).ptSegDist(x, y));
    return least;
  }

  double x(int point) {
    return coordinates[2 * point];
  }

  double y(int point) {
    return coordinates[2 * point + 1];
  }
}
