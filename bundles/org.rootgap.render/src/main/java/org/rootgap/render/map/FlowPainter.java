package org.rootgap.render.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rootgap.model.solve.SolveEvent.Flow;
import org.rootgap.render.Theme;
import org.rootgap.render.internal.Pen;

/**
 * Paints a relaxation's flows as bands under the routes, as wide as the flow in both directions
 * together. Whole flows are grey; the fractional ones, which keep the gap open, are in colour.
 */
record FlowPainter(Pen pen, MapFrame frame) {
  private static final double WHOLE_WITHIN = 1e-3;

  private record Edge(int lower, int higher) {}

  static Color colour(Theme theme, boolean whole) {
    return whole ? Pen.fade(theme.ink(), 0.16) : Pen.fade(theme.route(4), 0.36);
  }

  void paint() {
    Map<Edge, Double> amounts = new LinkedHashMap<>();
    for (Flow flow : frame.scene().flows()) {
      int from = frame.layout().index(flow.from());
      int to = frame.layout().index(flow.to());
      if (from < 0 || to < 0) continue;
      amounts.merge(new Edge(Math.min(from, to), Math.max(from, to)), flow.amount(), Double::sum);
    }
    amounts.forEach(this::paintBand);
  }

  private void paintBand(Edge edge, double amount) {
    if (amount < WHOLE_WITHIN) return;
    Line2D line =
        new Line2D.Double(
            frame.x(edge.lower()), frame.y(edge.lower()),
            frame.x(edge.higher()), frame.y(edge.higher()));
    boolean whole = Math.abs(amount - Math.rint(amount)) < WHOLE_WITHIN;
    double width = 0.6 + 3.2 * frame.routeWidth() * Math.min(1.3, amount);
    pen.stroke(line, colour(pen.theme(), whole), width);
  }
}
