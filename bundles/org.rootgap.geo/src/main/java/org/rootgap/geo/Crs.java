package org.rootgap.geo;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rootgap.geo.internal.Reprojection;
import org.rootgap.model.Numbers;
import org.rootgap.model.Point;

/**
 * A coordinate reference system from the EPSG database. Whatever order the database gives the axes,
 * x is the longitude or easting here, and y the latitude or northing. Safe for several threads.
 */
public final class Crs {
  /** Longitude and latitude in degrees, as GPS gives them. It needs no database. */
  public static final Crs WGS84 = new Crs("EPSG:4326", Optional.empty());

  private static final Pattern EPSG_CODE =
      Pattern.compile("(?:(?:URN:OGC:DEF:CRS:)?EPSG(?::[0-9.]*:|:?\\s*))?([0-9]+)");
  private static final Pattern DEGREES = Pattern.compile("WGS ?84|.*CRS:?84");
  private static final Map<String, Crs> KNOWN = new ConcurrentHashMap<>(Map.of(WGS84.code, WGS84));

  private final String code;
  private final Optional<Reprojection> reprojection;

  private Crs(String code, Optional<Reprojection> reprojection) {
    this.code = code;
    this.reprojection = reprojection;
  }

  /**
   * The system with this code, written as {@code EPSG:25832}, {@code 25832} or an OGC URN.
   *
   * @throws IllegalArgumentException if no system on the globe has that code
   */
  public static Crs of(String code) {
    String upper = code.strip().toUpperCase(Locale.ROOT);
    if (DEGREES.matcher(upper).matches()) return WGS84;
    Matcher matcher = EPSG_CODE.matcher(upper);
    if (!matcher.matches()) {
      throw new IllegalArgumentException(
          "The coordinate system \"" + code + "\" is not an EPSG code, such as EPSG:4326");
    }
    return KNOWN.computeIfAbsent(
        "EPSG:" + matcher.group(1), epsg -> new Crs(epsg, Optional.of(Reprojection.of(epsg))));
  }

  /** The code in its usual form, such as {@code EPSG:4326}. */
  public String code() {
    return code;
  }

  /** Whether the coordinates are angles, and not lengths on a projection. */
  public boolean isGeographic() {
    return reprojection.map(Reprojection::isGeographic).orElse(true);
  }

  /**
   * The WGS 84 longitude (x) and latitude (y) of a point.
   *
   * @throws IllegalArgumentException if the point is not on the globe
   */
  public Point toDegrees(Point point) {
    if (isGeographic()) requireOnGlobe(point);
    if (reprojection.isEmpty()) return point;
    return reprojection
        .get()
        .toDegrees(point)
        .filter(degrees -> Math.abs(degrees.y()) <= 90)
        .orElseThrow(() -> outside(point));
  }

  /**
   * The point at a WGS 84 longitude (x) and latitude (y).
   *
   * @throws IllegalArgumentException if this system does not reach there
   */
  public Point fromDegrees(Point degrees) {
    requireOnGlobe(degrees);
    if (reprojection.isEmpty()) return degrees;
    return reprojection.get().fromDegrees(degrees).orElseThrow(() -> outside(degrees));
  }

  @Override
  public String toString() {
    return code;
  }

  private IllegalArgumentException outside(Point point) {
    return new IllegalArgumentException(
        "The place "
            + Numbers.text(point.x())
            + ", "
            + Numbers.text(point.y())
            + " is outside the range of "
            + code);
  }

  private static void requireOnGlobe(Point point) {
    String projected = "; if these are not degrees, name their coordinate system";
    if (Math.abs(point.y()) > 90) {
      boolean swapped = Math.abs(point.x()) <= 90 && Math.abs(point.y()) <= 180;
      throw new IllegalArgumentException(
          "The latitude "
              + Numbers.text(point.y())
              + " is beyond 90 degrees"
              + (swapped ? "; latitude and longitude may be swapped" : projected));
    }
    // Some files count longitudes from 0 to 360.
    if (point.x() < -180 || point.x() > 360) {
      throw new IllegalArgumentException(
          "The longitude " + Numbers.text(point.x()) + " is beyond 180 degrees" + projected);
    }
  }
}
