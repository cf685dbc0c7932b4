package org.rootgap.io.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rootgap.geo.GeodesicTravel;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Point;
import org.rootgap.model.RouteCount;
import org.rootgap.model.Site;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.Travel;
import org.rootgap.model.VehicleType;
import org.rootgap.model.roads.RoadTravel;

/** Writes an instance's fields. One that has its default is left out. */
record InstanceWriter(JsonOutput out) {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  void write(Instance instance) throws IOException {
    out.field("name").text(instance.name());
    out.textIfAny("crs", instance.crs().orElse(""));
    out.numberUnless("leastRoutes", instance.routeCount().least(), 0);
    out.numberUnless("mostRoutes", instance.routeCount().most(), RouteCount.UNLIMITED);
    out.field("vehicleTypes")
        .blockList(instance.vehicleTypes(), type -> out.object(() -> vehicleType(type)));
    out.field("depots").blockList(instance.depots(), depot -> out.object(() -> site(depot)));
    out.field("customers")
        .blockList(instance.customers(), customer -> out.object(() -> site(customer)));
    out.field("travel");
    travel(instance);
  }

  private void site(Site site) throws IOException {
    out.field("id").text(site.id());
    out.textIfAny("name", site.name());
    if (site.location().isPresent()) {
      out.field("x").number(site.location().get().x());
      out.field("y").number(site.location().get().y());
    }
    if (site instanceof Customer customer) {
      out.numberUnless("demand", customer.demand(), 0);
      out.numberUnless("service", customer.service(), 0);
    }
    window(site.window());
  }

  private void window(TimeWindow window) throws IOException {
    out.numberUnless("ready", window.ready(), 0);
    out.numberUnless("due", window.due(), NO_LIMIT);
  }

  private void vehicleType(VehicleType type) throws IOException {
    out.field("id").text(type.id());
    out.field("depot").text(type.depot());
    out.numberUnless("capacity", type.capacity(), NO_LIMIT);
    out.numberUnless("least", type.count().least(), 0);
    out.numberUnless("most", type.count().most(), RouteCount.UNLIMITED);
    out.numberUnless("fixedCost", type.fixedCost(), 0);
    out.numberUnless("distanceCost", type.distanceCost(), 1);
    window(type.shift());
    out.numberUnless("maxDuration", type.maxDuration(), NO_LIMIT);
    out.numberUnless("maxLength", type.maxLength(), NO_LIMIT);
    if (type.endsAtLastCustomer()) out.field("endsAtLastCustomer").flag(true);
    if (!type.vehicleIds().isEmpty()) out.field("vehicles").list(type.vehicleIds(), out::text);
  }

  private void travel(Instance instance) throws IOException {
    Travel travel = instance.travel();
    if (travel instanceof PlanarTravel planar) {
      out.object(
          () -> {
            out.field("rule").text(planar.ruleName());
            out.numberUnless("speed", planar.speed(), 1);
          });
    } else if (travel instanceof MatrixTravel matrix) {
      matrices(
          matrix.ids(),
          matrix::distance,
          matrix.hasOwnTimes() ? Optional.of(matrix::time) : Optional.empty());
    } else if (travel instanceof GeodesicTravel geodesic) {
      out.object(
          () -> {
            out.field("rule").text(geodesic.ruleName());
            if (!instance.crs().equals(Optional.of(geodesic.crs())))
              out.field("crs").text(geodesic.crs());
            if (geodesic.speed().isPresent())
              out.field("speed").number(geodesic.speed().getAsDouble());
          });
    } else if (travel instanceof RoadTravel roads) {
      roads(roads, instance.sites());
    } else {
      // Any other model is kept as its legs, so that the file opens without it.
      Legs legs = instance.legs();
      matrices(
          instance.sites().stream().map(Site::id).toList(),
          legs::distance,
          Optional.of(legs::time));
    }
  }

  /** Sites in one place share a row. */
  private void roads(RoadTravel roads, List<Site> sites) throws IOException {
    Set<Point> seen = new HashSet<>();
    List<Site> apart = sites.stream().filter(site -> seen.add(RoadTravel.place(site))).toList();
    List<Integer> rows = IntStream.range(0, apart.size()).boxed().toList();
    Legs legs = roads.between(apart);
    out.block(
        () -> {
          out.field("rule").text(roads.ruleName());
          out.field("extract").text(roads.extract());
          out.field("places")
              .blockList(
                  apart.stream().map(RoadTravel::place).toList(),
                  place -> out.list(List.of(place.x(), place.y()), out::number));
          table("distances", rows, legs::distance);
          table("times", rows, legs::time);
        });
  }

  private interface Table {
    double at(int row, int column);
  }

  private void matrices(List<String> ids, Table distances, Optional<Table> times)
      throws IOException {
    List<Integer> places = IntStream.range(0, ids.size()).boxed().toList();
    out.block(
        () -> {
          out.field("rule").text("matrix");
          out.field("sites").list(ids, out::text);
          table("distances", places, distances);
          if (times.isPresent()) table("times", places, times.get());
        });
  }

  private void table(String name, List<Integer> places, Table table) throws IOException {
    out.field(name)
        .blockList(places, row -> out.list(places, column -> out.number(table.at(row, column))));
  }
}
