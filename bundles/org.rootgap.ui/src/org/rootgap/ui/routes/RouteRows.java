package org.rootgap.ui.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.rootgap.model.Instance;
import org.rootgap.model.check.RouteReport;
import org.rootgap.model.check.Violation;
import org.rootgap.model.check.Visit;
import org.rootgap.render.Figures;
import org.rootgap.ui.session.ShownPlan;

/**
 * A plan as a tree: its routes with their stops, then the customers that it leaves out. Rows are
 * keys that stay equal from one plan to the next, so that the tree keeps what is unfolded.
 */
final class RouteRows implements ITreeContentProvider {
  /** A line of the tree. */
  sealed interface Row permits RouteRow, StopRow {}

  /** A route, by its index in the plan. */
  record RouteRow(int index) implements Row {}

  /** A customer in a route. */
  record StopRow(RouteRow route, int place, String customer) implements Row {}

  /** The row that holds the customers that no route serves. */
  static final RouteRow UNSERVED = new RouteRow(-1);

  private final Map<Integer, RouteReport> reports = new HashMap<>();
  private final Map<Row, List<String>> faults = new HashMap<>();
  private final Map<String, StopRow> rowOfCustomer = new HashMap<>();
  private final List<RouteRow> routes = new ArrayList<>();
  private final List<String> unserved = new ArrayList<>();

  void show(Instance instance, ShownPlan shown) {
    List.of(reports, faults, rowOfCustomer).forEach(Map::clear);
    routes.clear();
    unserved.clear();
    Iterator<RouteReport> next = shown.report().routes().iterator();
    for (int index = 0; index < shown.plan().routes().size(); index++) {
      if (instance.vehicleType(shown.plan().routes().get(index).vehicleType()).isEmpty()) continue;
      reports.put(index, next.next());
      routes.add(new RouteRow(index));
    }
    routes.forEach(this::index);
    instance.customers().stream()
        .map(customer -> customer.id())
        .filter(id -> !rowOfCustomer.containsKey(id))
        .forEach(unserved::add);
    if (!unserved.isEmpty()) routes.add(UNSERVED);
    index(UNSERVED);
    shown.report().violations().forEach(this::noteFault);
  }

  List<RouteRow> routes() {
    return routes.stream().filter(route -> !route.equals(UNSERVED)).toList();
  }

  List<StopRow> stops(RouteRow route) {
    List<String> ids =
        report(route)
            .map(report -> report.visits().stream().map(visit -> visit.customer().id()).toList())
            .orElse(route.equals(UNSERVED) ? unserved : List.of());
    return IntStream.range(0, ids.size())
        .mapToObj(place -> new StopRow(route, place, ids.get(place)))
        .toList();
  }

  Optional<StopRow> rowOf(String customer) {
    return Optional.ofNullable(rowOfCustomer.get(customer));
  }

  List<String> customers(Row row) {
    List<StopRow> stops = row instanceof StopRow stop ? List.of(stop) : stops((RouteRow) row);
    return stops.stream().map(StopRow::customer).toList();
  }

  /** The rules that are broken at this row, one to a line. */
  Optional<String> faults(Row row) {
    return Optional.ofNullable(faults.get(row)).map(lines -> String.join("\n", lines));
  }

  String title(Row row) {
    if (row instanceof StopRow stop) {
      String name = visit(stop).map(visit -> visit.customer().name()).orElse("");
      return name.isEmpty() ? stop.customer() : stop.customer() + "  " + name;
    }
    return row.equals(UNSERVED) ? "Not served" : "Route " + (((RouteRow) row).index() + 1);
  }

  String stopCount(Row row) {
    return row instanceof RouteRow route ? String.valueOf(stops(route).size()) : "";
  }

  String load(Row row) {
    if (row instanceof StopRow stop)
      return visit(stop).map(at -> Figures.amount(at.load())).orElse("");
    return report((RouteRow) row)
        .map(
            route -> {
              double capacity = route.type().capacity();
              return Figures.amount(route.load())
                  + (Double.isFinite(capacity) ? " / " + Figures.amount(capacity) : "");
            })
        .orElse("");
  }

  String length(Row row) {
    Optional<Double> driven =
        row instanceof StopRow stop
            ? visit(stop).map(Visit::distance)
            : report((RouteRow) row).map(RouteReport::distance);
    return driven.map(Figures::amount).orElse("");
  }

  String vehicle(Row row) {
    if (!(row instanceof RouteRow route)) return "";
    return report(route).map(report -> report.vehicle().orElse(report.type().id())).orElse("");
  }

  @Override
  public Object[] getElements(Object input) {
    return routes.toArray();
  }

  @Override
  public Object[] getChildren(Object row) {
    return row instanceof RouteRow route ? stops(route).toArray() : new Object[0];
  }

  @Override
  public Object getParent(Object row) {
    return row instanceof StopRow stop ? stop.route() : null;
  }

  @Override
  public boolean hasChildren(Object row) {
    return row instanceof RouteRow;
  }

  private void index(RouteRow route) {
    stops(route).forEach(stop -> rowOfCustomer.put(stop.customer(), stop));
  }

  private void noteFault(Violation violation) {
    List<Row> rows = new ArrayList<>();
    violation.route().ifPresent(index -> rows.add(new RouteRow(index)));
    violation.site().flatMap(this::rowOf).ifPresent(rows::add);
    rows.forEach(
        row -> faults.computeIfAbsent(row, key -> new ArrayList<>()).add(violation.message()));
  }

  private Optional<RouteReport> report(RouteRow route) {
    return Optional.ofNullable(reports.get(route.index()));
  }

  private Optional<Visit> visit(StopRow stop) {
    return report(stop.route())
        .flatMap(route -> route.visits().stream().skip(stop.place()).findFirst());
  }
}
