package org.rootgap.render.map;

import java.util.ArrayList;
import java.util.List;
import org.rootgap.model.Customer;
import org.rootgap.model.Site;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.check.RouteReport;
import org.rootgap.model.check.Violation;
import org.rootgap.model.check.Visit;
import org.rootgap.render.Figures;
import org.rootgap.render.Times;

/** The details of a site or a route, for the pointer that rests on it. */
record MapTips(MapScene scene) {
  String site(String id) {
    Site site = scene.layout().site(id);
    Times times = Times.of(scene.layout().instance());
    List<String> lines = new ArrayList<>();
    lines.add((site instanceof Customer ? "Customer " : "Depot ") + Figures.idAndName(site));
    if (site instanceof Customer customer) {
      if (customer.demand() > 0) lines.add("Demand " + Figures.amount(customer.demand()));
      if (customer.service() > 0) lines.add("Service " + times.duration(customer.service()));
    }
    if (!site.window().equals(TimeWindow.ALWAYS)) {
      lines.add("Window " + times.window(site.window()));
    }
    int route = scene.plan().routeOf(scene.layout().index(id));
    if (route != DrawnPlan.NO_ROUTE) lines.add(visit(route, site));
    scene.plan().report().violations().stream()
        .filter(violation -> violation.site().filter(id::equals).isPresent())
        .map(Violation::message)
        .forEach(lines::add);
    return String.join("\n", lines);
  }

  String route(Leg leg) {
    RouteReport route = scene.plan().report().routes().get(leg.route());
    List<String> lines = new ArrayList<>();
    lines.add("Route " + (leg.route() + 1) + ", from " + leg.from() + " to " + leg.to());
    lines.add(
        Figures.count(route.visits().size(), "stop")
            + ", length "
            + Figures.amount(route.distance()));
    if (route.load() > 0) {
      double capacity = route.type().capacity();
      String limit = Double.isFinite(capacity) ? " of " + Figures.amount(capacity) : "";
      lines.add("Load " + Figures.amount(route.load()) + limit);
    }
    scene.plan().report().violations().stream()
        .filter(broken -> broken.site().isEmpty() && broken.route().orElse(-1) == leg.route())
        .map(Violation::message)
        .forEach(lines::add);
    return String.join("\n", lines);
  }

  private String visit(int route, Site site) {
    List<Visit> visits = scene.plan().report().routes().get(route).visits();
    int stop = visits.stream().map(visit -> visit.customer().id()).toList().indexOf(site.id());
    String place = "Stop " + (stop + 1) + " of " + visits.size() + " on route " + (route + 1);
    boolean timed = scene.layout().instance().hasTimeLimits();
    return timed
        ? place + ", at " + Times.of(scene.layout().instance()).moment(visits.get(stop).start())
        : place;
  }
}
