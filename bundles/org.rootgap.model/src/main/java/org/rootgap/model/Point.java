package org.rootgap.model;

/** A location. In a geographic system x is the longitude and y the latitude. */
public record Point(double x, double y) {
  /** Refuses what is not a finite number. */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("Coordinates must be numbers, not " + x + ", " + y);
    }
  }
}
