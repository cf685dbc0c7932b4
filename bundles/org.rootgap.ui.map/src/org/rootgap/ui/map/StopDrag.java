package org.rootgap.ui.map;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.VehicleType;
import org.rootgap.render.map.Leg;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.PlanEdits;

/** Moves the selected stops into the leg nearest the pointer, or into a new route from a depot. */
final class StopDrag implements Drag {
  /** Let go further than this from every leg, the stops stay where they are. */
  private static final double REACH = 40;

  private final ShownMap map;
  private final Document document;
  private final List<String> stops;
  private Optional<Runnable> edit = Optional.empty();

  StopDrag(ShownMap map) {
    this.map = map;
    document = map.document();
    stops = selectedInDrivingOrder();
  }

  @Override
  public void moveTo(int x, int y) {
    Optional<VehicleType> vehicle = map.siteAt(x, y).flatMap(this::largestVehicleAt);
    Optional<Leg> leg =
        vehicle.isPresent() ? Optional.empty() : map.legNear(x, y, REACH, this::staysInThePlan);
    edit = vehicle.map(this::intoNewRoute).or(() -> leg.map(this::into));
    map.canvas()
        .setCaption(
            vehicle
                .map(type -> "A new route\nfrom depot " + type.depot())
                .or(() -> leg.map(StopDrag::describe))
                .or(() -> Optional.of("Drop on a leg of a route, or on a depot")));
    map.draft(leg.isEmpty() ? UnaryOperator.identity() : scene -> scene.withDetour(leg.get()));
  }

  @Override
  public void drop() {
    edit.ifPresent(Runnable::run);
  }

  private Runnable intoNewRoute(VehicleType type) {
    return () -> document.stops().moveToNewRoute(stops, type.id());
  }

  private Runnable into(Leg leg) {
    PlanEdits edits = document.stops();
    return map.layout().site(leg.to()) instanceof Depot
        ? () -> edits.moveAfter(stops, leg.from())
        : () -> edits.moveBefore(stops, leg.to());
  }

  private boolean staysInThePlan(Leg leg) {
    return !isMoved(leg.from()) && !isMoved(leg.to());
  }

  private boolean isMoved(String id) {
    return document.selection().contains(id) && map.layout().site(id) instanceof Customer;
  }

  private Optional<VehicleType> largestVehicleAt(String depot) {
    return document.instance().vehicleTypes().stream()
        .filter(type -> type.depot().equals(depot))
        .max(Comparator.comparingDouble(VehicleType::capacity));
  }

  private List<String> selectedInDrivingOrder() {
    Set<String> ordered = new LinkedHashSet<>();
    document.plan().stream()
        .flatMap(shown -> shown.plan().routes().stream())
        .forEach(route -> ordered.addAll(route.stops()));
    ordered.addAll(document.selection());
    return ordered.stream().filter(this::isMoved).toList();
  }

  private static String describe(Leg leg) {
    return "Into route " + (leg.route() + 1) + "\nbetween " + leg.from() + " and " + leg.to();
  }
}
