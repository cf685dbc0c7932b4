package org.rootgap.ui.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rootgap.model.Customer;
import org.rootgap.model.Plan;
import org.rootgap.model.Route;

/**
 * Moves stops in the shown plan, each time as one step to undo. Routes are numbered from 0 as in
 * the plan. A route that loses its last stop goes, and so do stops that have been deleted.
 */
public final class PlanEdits {
  private final Document document;

  PlanEdits(Document document) {
    this.document = document;
  }

  /** Moves customers, served or not, to just before another stop. */
  public void moveBefore(List<String> customers, String stop) {
    moveBeside(customers, stop, 0);
  }

  /** Moves customers, served or not, to just after another stop. */
  public void moveAfter(List<String> customers, String stop) {
    moveBeside(customers, stop, 1);
  }

  /** Moves customers to where in a route they add the least distance, one after another. */
  public void moveToCheapestPlace(List<String> customers, int route) {
    List<Route> routes = routesWithout(customers);
    routes.set(route, new Insertion(document.instance()).into(routes.get(route), customers));
    show(routes, customers);
  }

  /** Gives customers a new route of their own. */
  public void moveToNewRoute(List<String> customers, String vehicleType) {
    List<Route> routes = routesWithout(customers);
    routes.add(new Route(vehicleType, customers));
    show(routes, customers);
  }

  private void moveBeside(List<String> customers, String stop, int side) {
    List<Route> routes = routesWithout(customers);
    for (int route = 0; route < routes.size(); route++) {
      int place = routes.get(route).stops().indexOf(stop);
      if (place >= 0) {
        insert(routes, route, place + side, customers);
        return;
      }
    }
  }

  private void insert(List<Route> routes, int route, int place, List<String> customers) {
    List<String> stops = new ArrayList<>(routes.get(route).stops());
    stops.addAll(place, customers);
    routes.set(route, new Route(routes.get(route).vehicleType(), stops));
    show(routes, customers);
  }

  private List<Route> routesWithout(List<String> customers) {
    Set<String> staying = new HashSet<>();
    document.instance().customers().stream().map(Customer::id).forEach(staying::add);
    customers.forEach(staying::remove);
    List<Route> routes = new ArrayList<>();
    for (Route route : document.plan().map(shown -> shown.plan().routes()).orElse(List.of())) {
      routes.add(
          new Route(
              route.vehicleType(), route.stops().stream().filter(staying::contains).toList()));
    }
    return routes;
  }

  private void show(List<Route> routes, List<String> moved) {
    Plan plan = new Plan(routes.stream().filter(route -> !route.stops().isEmpty()).toList());
    if (document.plan().filter(shown -> shown.plan().equals(plan)).isPresent()) return;
    document.editPlan(moved.size() == 1 ? "Move stop" : "Move " + moved.size() + " stops", plan);
  }
}
