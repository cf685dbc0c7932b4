package org.rootgap.render.map;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import org.rootgap.geo.Crs;
import org.rootgap.geo.WebMercator;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Point;

/** How an instance's coordinates relate to the map's plane. */
sealed interface Ground {
  static Ground of(Instance instance) {
    if (instance.crs().isPresent()) {
      Crs crs = Crs.of(instance.crs().get());
      int decimals = crs.isGeographic() ? 6 : 1;
      return new Globe(crs::toDegrees, degrees -> rounded(crs.fromDegrees(degrees), decimals));
    }
    if (instance.travel() instanceof PlanarTravel planar && planar.rule() == DistanceRule.GEO) {
      return new Globe(Ground::fromTsplib, Ground::toTsplib);
    }
    return new Flat();
  }

  Point toPlane(Point location);

  /** The coordinates of a point, with no more digits than a pointer can mean at this scale. */
  Point toLocation(Point plane, double scale);

  /** The coordinates are the plane's own. */
  record Flat() implements Ground {
    @Override
    public Point toPlane(Point location) {
      return location;
    }

    @Override
    public Point toLocation(Point plane, double scale) {
      return rounded(plane, (int) Math.ceil(Math.log10(scale / 2)));
    }
  }

  /** The plane is Web Mercator. */
  record Globe(UnaryOperator<Point> toDegrees, UnaryOperator<Point> fromDegrees) implements Ground {
    @Override
    public Point toPlane(Point location) {
      return WebMercator.project(toDegrees.apply(location));
    }

    @Override
    public Point toLocation(Point plane, double scale) {
      return fromDegrees.apply(WebMercator.toDegrees(plane));
    }
  }

  /** TSPLIB writes the latitude first, and minutes as the first two decimals. */
  private static Point fromTsplib(Point location) {
    return new Point(stretched(location.y(), 5 / 3.0), stretched(location.x(), 5 / 3.0));
  }

  private static Point toTsplib(Point degrees) {
    return rounded(new Point(stretched(degrees.y(), 0.6), stretched(degrees.x(), 0.6)), 4);
  }

  private static double stretched(double angle, double decimalsBy) {
    return (long) angle + decimalsBy * (angle - (long) angle);
  }

  private static Point rounded(Point point, int decimals) {
    return new Point(
        BigDecimal.valueOf(point.x()).setScale(decimals, RoundingMode.HALF_UP).doubleValue(),
        BigDecimal.valueOf(point.y()).setScale(decimals, RoundingMode.HALF_UP).doubleValue());
  }
}
