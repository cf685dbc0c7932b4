package org.rootgap.model;

import java.util.Locale;

/** How a distance follows from two points' coordinates. */
public enum DistanceRule {
  /** Euclidean, to the nearest whole number; halves go up. */
  ROUND,
  /** Euclidean, cut to one decimal. */
  TRUNC1,
  /** Euclidean, unrounded. */
  EXACT,
  /** Euclidean, rounded up. */
  CEIL,
  /** TSPLIB's pseudo-Euclidean rule. */
  ATT,
  /**
   * TSPLIB's kilometres on a sphere, from degrees and minutes; x is the latitude, as in its files.
   */
  GEO;

  /** Keeps a distance that is exactly on a step from falling below it by floating-point error. */
  private static final double NUDGE = 1e-9;

  private static final double TSPLIB_PI = 3.141592;
  private static final double TSPLIB_EARTH_RADIUS = 6378.388;

  /** The distance between two points. */
  public double distance(Point from, Point to) {
    double dx = from.x() - to.x();
    double dy = from.y() - to.y();
    double squared = dx * dx + dy * dy;
    return switch (this) {
      case ROUND -> Math.floor(Math.sqrt(squared) + 0.5 + NUDGE);
      case TRUNC1 -> Math.floor(Math.sqrt(squared) * 10 + NUDGE) / 10;
      case EXACT -> Math.sqrt(squared);
      case CEIL -> Math.abs(Math.ceil(Math.sqrt(squared) - NUDGE));
      case ATT -> Math.abs(Math.ceil(Math.sqrt(squared / 10) - NUDGE));
      case GEO -> onSphere(from, to);
    };
  }

  /** The name in options, files and results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static double onSphere(Point from, Point to) {
    double across = Math.cos(radians(from.y()) - radians(to.y()));
    double apart = Math.cos(radians(from.x()) - radians(to.x()));
    double together = Math.cos(radians(from.x()) + radians(to.x()));
    double cosine = 0.5 * ((1 + across) * apart - (1 - across) * together);
    return Math.floor(TSPLIB_EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  }

  private static double radians(double degreesAndMinutes) {
    double degrees = (long) degreesAndMinutes;
    return TSPLIB_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
  }
}
