package org.rootgap.io.convert;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.RouteCount;
import org.rootgap.model.Site;
import org.rootgap.model.VehicleType;

/** How an instance differs from what came back from a file. Sites are compared in their order. */
record Comparison(Instance original, Instance back) {
  /** What a speed may lose by being written in kilometres an hour. */
  private static final double RELATIVE_ERROR = 1e-12;

  private record Aspect(String name, Function<Instance, Object> of) {}

  /** The first thing that makes it another problem. */
  Optional<String> difference() {
    return differing(
            new Aspect("these depots", instance -> instance.depots().size()),
            ofCustomers("demands", Customer::demand),
            ofCustomers("service times", Customer::service),
            ofSites("time windows", Site::window),
            new Aspect("this fleet", instance -> instance.vehicleTypes().size()),
            ofTypes("these vehicles' depots", type -> ""),
            ofTypes("these capacities", VehicleType::capacity),
            ofTypes("a least number of routes", type -> type.count().least()),
            ofTypes("this number of vehicles", type -> usable(type.count())),
            ofTypes("vehicles' costs", type -> List.of(type.fixedCost(), type.distanceCost())),
            ofTypes("shifts", VehicleType::shift),
            ofTypes("a limit on a route's duration", VehicleType::maxDuration),
            ofTypes("a limit on a route's length", VehicleType::maxLength),
            ofTypes("routes that end at their last customer", VehicleType::endsAtLastCustomer),
            new Aspect("a limit on all routes together", Instance::routeCount))
        .findFirst()
        .or(this::travelDifference);
  }

  /** What is gone or changed, though the problem is the same. */
  Stream<String> losses() {
    return differing(
        ofSites("the sites' ids", Site::id),
        ofSites("the sites' names", Site::name),
        ofSites("the coordinates", Site::location),
        new Aspect("the coordinate system", Instance::crs),
        new Aspect("the rule that gave the distances", instance -> instance.travel().ruleName()),
        ofTypes("the vehicles' ids", VehicleType::vehicleIds));
  }

  private Optional<String> travelDifference() {
    if (original.travel().equals(back.travel())) return Optional.empty();
    Legs before = original.legs();
    Legs after = back.legs();
    boolean timed = original.hasTimeLimits();
    int size = original.sites().size();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (!same(before.distance(from, to), after.distance(from, to)))
          return Optional.of("distances by the rule " + original.travel().ruleName());
        if (timed && !same(before.time(from, to), after.time(from, to)))
          return Optional.of("travel times that differ from distances");
      }
    }
    return Optional.empty();
  }

  private Stream<String> differing(Aspect... aspects) {
    return Stream.of(aspects)
        .filter(aspect -> !aspect.of().apply(original).equals(aspect.of().apply(back)))
        .map(Aspect::name);
  }

  /** More vehicles than customers are as good as no limit. */
  private int usable(RouteCount count) {
    return Math.min(count.most(), original.customers().size());
  }

  private static Aspect ofSites(String name, Function<Site, Object> part) {
    return new Aspect(name, instance -> instance.sites().stream().map(part).toList());
  }

  private static Aspect ofCustomers(String name, Function<Customer, Object> part) {
    return new Aspect(name, instance -> instance.customers().stream().map(part).toList());
  }

  /** Types may come back in another order, so each part is counted together with its depot. */
  private static Aspect ofTypes(String name, Function<VehicleType, Object> part) {
    return new Aspect(
        name,
        instance -> {
          Map<String, Integer> sites = instance.siteIndexes();
          return instance.vehicleTypes().stream()
              .map(type -> List.of(sites.get(type.depot()), part.apply(type)))
              .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        });
  }

  private static boolean same(double one, double other) {
    return one == other || Math.abs(one - other) <= RELATIVE_ERROR * Math.min(one, other);
  }
}
