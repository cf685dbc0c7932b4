package org.rootgap.ui.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.rootgap.model.Customer;
import org.rootgap.model.Point;
import org.rootgap.render.map.Leg;
import org.rootgap.ui.canvas.PaintedCanvas;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;

/** Turns the mouse's events into clicks, drags and zooms, as the tool in hand means them. */
final class Pointer {
  static final double ZOOM_STEP = 1.25;

  /** A hand that clicks moves a little. */
  private static final int LEAST_DRAG = 4;

  private static final int LEFT = 1;
  private static final int MIDDLE = 2;

  private final ShownMap map;
  private final Toolbox toolbox;
  private Optional<Press> press = Optional.empty();
  private Optional<Drag> drag = Optional.empty();

  private record Press(int x, int y, int button, int keys, Optional<String> site) {
    boolean extendsSelection() {
      return (keys & (SWT.SHIFT | SWT.MOD1)) != 0;
    }
  }

  Pointer(ShownMap map, Toolbox toolbox) {
    this.map = map;
    this.toolbox = toolbox;
    PaintedCanvas canvas = map.canvas();
    canvas.addListener(SWT.MouseDown, this::down);
    canvas.addListener(SWT.MouseMove, event -> press.ifPresent(start -> move(start, event)));
    canvas.addListener(SWT.MouseUp, event -> press.ifPresent(start -> up(start, event)));
    canvas.addListener(SWT.MouseVerticalWheel, this::turn);
  }

  /** Forgets the pressed button and what it began. Tells whether there was one. */
  boolean cancel() {
    boolean pressed = press.isPresent();
    boolean dragging = drag.isPresent();
    press = Optional.empty();
    drag = Optional.empty();
    if (dragging) {
      map.canvas().setBand(Optional.empty());
      map.canvas().setCaption(Optional.empty());
      map.draft(UnaryOperator.identity());
    }
    return pressed;
  }

  private void down(Event event) {
    cancel();
    map.canvas().setFocus();
    if (!map.isReady() || event.button > MIDDLE) return;
    Optional<String> site = map.siteAt(event.x, event.y);
    press = Optional.of(new Press(event.x, event.y, event.button, event.stateMask, site));
  }

  private void move(Press start, Event event) {
    if (drag.isEmpty()) {
      if (Math.hypot(event.x - start.x(), event.y - start.y()) < LEAST_DRAG) return;
      drag = Optional.of(begin(start));
    }
    drag.get().moveTo(event.x, event.y);
  }

  private void up(Press start, Event event) {
    if (event.button != start.button()) return;
    if (drag.isPresent()) drag.get().drop();
    else if (start.button() == LEFT) click(start);
    cancel();
  }

  private void turn(Event event) {
    event.doit = false;
    if (!map.isReady()) return;
    // A notch of a wheel counts three lines; a touchpad sends many smaller steps.
    double notches = Math.max(-2, Math.min(2, event.count / 3.0));
    map.zoom(event.x, event.y, Math.pow(ZOOM_STEP, notches));
  }

  private Drag begin(Press start) {
    Document document = map.document();
    Point held = map.view().planeAt(start.x(), start.y());
    if (start.button() == MIDDLE) return new PanDrag(map, held);
    if (toolbox.current() == Tool.BOX || start.extendsSelection()) {
      Set<String> kept = start.extendsSelection() ? document.selection() : Set.of();
      return new BoxDrag(map, start.x(), start.y(), kept);
    }
    if (start.site().isEmpty()) return new PanDrag(map, held);
    String site = start.site().get();
    boolean inPlan = toolbox.current() == Tool.STOP;
    if (inPlan && !(map.layout().site(site) instanceof Customer)) return new PanDrag(map, held);
    if (!inPlan && map.layout().isComputed()) {
      Session.get().announce("These places are computed from the distances, so they stay put.");
      return new PanDrag(map, held);
    }
    if (!document.selection().contains(site)) document.select(List.of(site));
    return inPlan ? new StopDrag(map) : new SiteDrag(map, held);
  }

  private void click(Press at) {
    Tool tool = toolbox.current();
    if (at.site().isEmpty() && (tool == Tool.CUSTOMER || tool == Tool.DEPOT)) {
      add(tool, at.x(), at.y());
      return;
    }
    List<String> hit =
        at.site()
            .map(List::of)
            .or(() -> map.legNear(at.x(), at.y(), LEAST_DRAG, leg -> true).map(this::stopsOf))
            .orElse(List.of());
    Set<String> chosen =
        new LinkedHashSet<>(at.extendsSelection() ? map.document().selection() : Set.of());
    if (chosen.containsAll(hit)) hit.forEach(chosen::remove);
    else chosen.addAll(hit);
    map.document().select(chosen);
  }

  /** Adds a customer or a depot at a place on the canvas. */
  void add(Tool tool, int x, int y) {
    Optional<Point> place = map.location(map.view().planeAt(x, y));
    if (place.isEmpty()) return;
    map.holdStill();
    if (tool == Tool.CUSTOMER) {
      map.document().sites().addCustomer(place.get());
      return;
    }
    map.document().sites().addDepot(place.get());
    // Depots are added one at a time, and in a new drawing the customers come next.
    boolean fresh = map.document().instance().customers().isEmpty();
    if (toolbox.current() == Tool.DEPOT) toolbox.choose(fresh ? Tool.CUSTOMER : Tool.SELECT);
  }

  private List<String> stopsOf(Leg leg) {
    return map.document().plan().orElseThrow().report().routes().get(leg.route()).visits().stream()
        .map(visit -> visit.customer().id())
        .toList();
  }
}
