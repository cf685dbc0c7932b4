package org.rootgap.render.map;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.rootgap.render.internal.Pen;

/**
 * Paints a route along the streets, a little beside the others, so that several fit on one road.
 */
record WayPainter(Pen pen, MapFrame frame) {
  /** Routes are shifted in directions this far apart, which never repeat. */
  private static final double GOLDEN_ANGLE = 2.4;

  private static final double BETWEEN_ARROWS = 130;

  /** Finer bends than this cannot be seen. */
  private static final double STEP = 2;

  /** The leg to a place of a route's path as it is drawn: to the road, along it, and off it. */
  static Polyline course(MapFrame frame, int route, int at) {
    int[] path = frame.plan().path(route);
    double aside = frame.plan().routes() > 1 ? 0.8 * frame.routeWidth() : 0;
    double right = aside * Math.cos(GOLDEN_ANGLE * route);
    double down = aside * Math.sin(GOLDEN_ANGLE * route);
    Polyline way = frame.plan().way(route, at).in(frame.view().pannedBy(right, down), STEP);
    Polyline course = new Polyline(way.size() + 2);
    course.add(frame.x(path[at - 1]), frame.y(path[at - 1]));
    for (int point = 0; point < way.size(); point++) course.add(way.x(point), way.y(point));
    course.add(frame.x(path[at]), frame.y(path[at]));
    return course;
  }

  /** Paints in the pen's current colour. */
  void paint(int route, BasicStroke stroke, double arrowSize) {
    Path2D line = new Path2D.Double();
    Path2D arrows = new Path2D.Double();
    double sinceArrow = BETWEEN_ARROWS * 0.7;
    for (int at = 1; at < frame.plan().path(route).length; at++) {
      Polyline course = course(frame, route, at);
      course.appendTo(line, frame.view());
      for (int point = 1; point < course.size(); point++) {
        Line2D piece = course.pieceTo(point);
        double length = piece.getP1().distance(piece.getP2());
        sinceArrow += length;
        if (sinceArrow < BETWEEN_ARROWS || length < STEP / 2) continue;
        sinceArrow = 0;
        addArrow(arrows, piece, length, arrowSize);
      }
    }
    pen.graphics().setStroke(stroke);
    pen.graphics().draw(line);
    pen.graphics().fill(arrows);
  }

  private void addArrow(Path2D arrows, Line2D piece, double length, double size) {
    double dx = piece.getX2() - piece.getX1();
    double dy = piece.getY2() - piece.getY1();
    double x = piece.getX1() + dx / 2;
    double y = piece.getY1() + dy / 2;
    if (frame.view().mayShow(x, y, x, y))
      arrows.append(RoutePainter.arrow(x, y, dx / length, dy / length, size), false);
  }
}
