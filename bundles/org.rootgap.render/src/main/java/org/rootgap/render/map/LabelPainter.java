package org.rootgap.render.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rootgap.render.Figures;
import org.rootgap.render.internal.Pen;

/**
 * Labels what there is room for, the important first: depots, the selection, each route's number,
 * then customers by demand. A label covers no site and no other label, and avoids legs.
 */
final class LabelPainter {
  /** Where neighbours are closer than this, the few labels that fit would only be clutter. */
  private static final double LEAST_SPACING = 13;

  /** The square points that a route in view needs, for all to be numbered. */
  private static final double ROOM_PER_NUMBER = 11_000;

  private static final int MOST_SELECTED_LABELS = 30;
  private static final double LONGEST = 130;
  private static final Font CUSTOMER = Pen.SMALL.deriveFont(10f);

  /** Where a label may lie, as the signs of its offset from the site. */
  private static final List<Side> SIDES =
      List.of(
          new Side(1, 0),
          new Side(-1, 0),
          new Side(0, -1),
          new Side(0, 1),
          new Side(1, -1),
          new Side(1, 1),
          new Side(-1, -1),
          new Side(-1, 1));

  private final Pen pen;
  private final MapFrame frame;
  private final FreeSpace space;

  /** Where no leg runs. A label lies on a leg only if it must. */
  private final FreeSpace offTheLegs;

  private record Side(int x, int y) {}

  LabelPainter(Pen pen, MapFrame frame, List<Rectangle2D> taken) {
    this.pen = pen;
    this.frame = frame;
    space = new FreeSpace(frame.view().width(), frame.view().height());
    taken.forEach(space::take);
    offTheLegs = new FreeSpace(frame.view().width(), frame.view().height());
  }

  void paint() {
    int[] shown = IntStream.range(0, frame.layout().size()).filter(frame::shows).toArray();
    for (int site : shown) {
      double half = 0.6 * frame.radius(site);
      space.take(Pen.box(frame.x(site) - half, frame.y(site) - half, 2 * half, 2 * half));
    }
    if (frame.spacing() >= LEAST_SPACING) takeLegs();
    boolean fewSelected = frame.selected().cardinality() <= MOST_SELECTED_LABELS;
    for (int site : shown) {
      if (isStressed(site, fewSelected)) label(site, Pen.STRONG, pen.theme().ink());
    }
    if (frame.plan().routes() > 1) numberRoutes(shown);
    if (frame.spacing() < LEAST_SPACING) return;
    IntStream.of(shown)
        .filter(site -> !isStressed(site, fewSelected))
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -frame.layout().demand(site)))
        .forEach(site -> label(site, CUSTOMER, pen.theme().faint()));
  }

  private void numberRoutes(int[] shown) {
    int[] routes =
        IntStream.of(shown)
            .map(frame.plan()::routeOf)
            .filter(route -> route != DrawnPlan.NO_ROUTE)
            .distinct()
            .toArray();
    double room = frame.view().width() * frame.view().height() / ROOM_PER_NUMBER;
    if (routes.length > room)
      routes = IntStream.of(routes).filter(frame::isSelectedRoute).toArray();
    if (routes.length <= room) IntStream.of(routes).sorted().forEach(this::number);
  }

  private boolean isStressed(int site, boolean fewSelected) {
    return frame.isDepot(site) || fewSelected && frame.selected().get(site);
  }

  private void takeLegs() {
    for (int route = 0; route < frame.plan().routes(); route++) {
      int[] path = frame.plan().path(route);
      for (int at = 1; at < path.length; at++) {
        offTheLegs.take(RoutePainter.line(frame, route, path[at - 1], path[at]));
      }
    }
  }

  private void label(int site, Font font, Color colour) {
    String text = Pen.shorten(Figures.label(frame.layout().site(site)), font, LONGEST);
    placeBeside(site, Pen.width(text, font) + 3, font.getSize2D() + 1)
        .ifPresent(
            box -> {
              pen.fill(Pen.rounded(box, 4), Pen.fade(pen.theme().paper(), 0.72));
              pen.text(text, box.getCenterX(), box.getCenterY(), font, colour, Pen.Align.CENTRE);
            });
  }

  private Optional<Rectangle2D> placeBeside(int site, double width, double height) {
    double ring = frame.selected().get(site) ? 4 : 0;
    boolean blamed = frame.scene().conflict().contains(frame.layout().site(site).id());
    double away = frame.radius(site) + 2 + Math.max(ring, blamed ? SitePainter.CONFLICT_RING : 0);
    Optional<Rectangle2D> place = Optional.empty();
    for (Side side : SIDES) {
      double reach = side.x() * side.y() == 0 ? away : 0.72 * away;
      double x = frame.x(site) + side.x() * (reach + width / 2);
      double y = frame.y(site) + side.y() * (reach + height / 2);
      Rectangle2D box = Pen.box(x - width / 2, y - height / 2, width, height);
      if (!space.has(box)) continue;
      // The letters are smaller than their box, so a leg may graze it.
      boolean clear =
          offTheLegs.has(Pen.box(box.getX() + 2, box.getY() + 2, width - 4, height - 4));
      if (clear || place.isEmpty()) place = Optional.of(box);
      if (clear) break;
    }
    place.ifPresent(space::take);
    return place;
  }

  /** Colours repeat, so a route carries its number: by the farthest of its stops that has room. */
  private void number(int route) {
    int[] path = frame.plan().path(route);
    String text = "R" + (route + 1);
    Font font = CUSTOMER.deriveFont(Font.BOLD);
    Color colour = pen.theme().route(route);
    List<Integer> farthestFirst =
        IntStream.of(path)
            .filter(site -> !frame.isDepot(site) && frame.shows(site))
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -distance(site, path[0])))
            .toList();
    for (int site : farthestFirst) {
      Optional<Rectangle2D> place = placeBeside(site, Pen.width(text, font) + 7, 14);
      if (place.isEmpty()) continue;
      Rectangle2D box = place.get();
      pen.fill(Pen.rounded(box, 6), colour);
      Color ink = Pen.legibleOn(colour);
      pen.text(text, box.getCenterX(), box.getCenterY(), font, ink, Pen.Align.CENTRE);
      return;
    }
  }

  private double distance(int site, int other) {
    return Math.hypot(frame.x(site) - frame.x(other), frame.y(site) - frame.y(other));
  }
}
