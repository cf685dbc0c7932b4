package org.rootgap.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.Plan;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Route;
import org.rootgap.model.RouteCount;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;

class DiagnosisTest {
  private static Instance packing(RouteCount vehicles, double capacity, double... demands) {
    return new Instance(
        "",
        List.of(Depot.at("D", 0, 0)),
        IntStream.range(0, demands.length)
            .mapToObj(it -> Customer.at("c" + it, it, 1, demands[it]))
            .toList(),
        List.of(VehicleType.of("van", "D", capacity).withCount(vehicles)),
        new PlanarTravel(DistanceRule.EXACT));
  }

  @Test
  void namesEachPlainCause() {
    assertThat(Diagnosis.infeasibility(packing(RouteCount.FREE, 10, 3, 11)))
        .contains("Customer c1 has a demand of 11, and the largest vehicle holds 10");
    assertThat(Diagnosis.infeasibility(packing(RouteCount.atMost(1), 10, 6, 5)).orElseThrow())
        .contains("11 in all", "1 vehicle holds 10");
    assertThat(Diagnosis.infeasibility(packing(RouteCount.exactly(2), 10, 1)).orElseThrow())
        .contains("At least 2 routes", "1 customer");
    assertThat(Diagnosis.infeasibility(packing(RouteCount.atMost(0), 10, 1)).orElseThrow())
        .contains("no vehicle");
    assertThat(
            Diagnosis.of(packing(RouteCount.atMost(2), 10, 6, 1, 6, 6)).orElseThrow().customers())
        .containsExactlyInAnyOrder("c0", "c2", "c3");
  }

  @Test
  void findsNothingInWhatJustFits() {
    assertThat(Diagnosis.of(packing(RouteCount.atMost(1), 0.3, 0.1, 0.2))).isEmpty();
    assertThat(Diagnosis.of(packing(RouteCount.atMost(0), 10))).isEmpty();
  }

  @Test
  void neverCallsAnInstanceImpossibleThatHasAPlan() {
    Random random = new Random(1);
    int diagnosed = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Instance instance = randomInstance(random);
      Optional<String> reason = Diagnosis.infeasibility(instance);
      if (reason.isEmpty()) continue;
      diagnosed++;
      assertThat(hasPlan(instance, new PlanChecker(instance), List.of(), 0))
          .as("%s: %s", reason.get(), instance)
          .isFalse();
    }
    assertThat(diagnosed).isBetween(300, 1200);
  }

  /** Four customers and two types, with legs that break the triangle inequality. */
  private static Instance randomInstance(Random random) {
    List<String> ids = List.of("D", "A", "B", "C", "E");
    double[][] legs =
        ids.stream()
            .map(id -> random.ints(ids.size(), 1, 20).asDoubleStream().toArray())
            .toArray(double[][]::new);
    List<Customer> customers = new ArrayList<>();
    for (String id : ids.subList(1, ids.size())) {
      int ready = random.nextInt(15);
      customers.add(
          Customer.at(id, 0, 0, random.nextInt(9))
              .withTimes(new TimeWindow(ready, ready + random.nextInt(40)), random.nextInt(4)));
    }
    List<VehicleType> types = new ArrayList<>();
    for (String id : List.of("van", "truck")) {
      int least = random.nextInt(5) / 4;
      types.add(
          VehicleType.of(id, "D", 5 + random.nextInt(9))
              .withCount(new RouteCount(least, least + random.nextInt(4)))
              .withShift(new TimeWindow(random.nextInt(5), 25 + random.nextInt(60)))
              .withLimits(15 + random.nextInt(60), 15 + random.nextInt(60))
              .withEndAtLastCustomer(random.nextInt(4) == 0));
    }
    return new Instance(
        "", List.of(Depot.at("D", 0, 0)), customers, types, new MatrixTravel(ids, legs));
  }

  /** Tries the next customer at every place of every route, and on a new route of each type. */
  private static boolean hasPlan(
      Instance instance, PlanChecker checker, List<Route> routes, int next) {
    if (next == instance.customers().size()) return checker.check(new Plan(routes)).feasible();
    String id = instance.customers().get(next).id();
    List<Route> open = new ArrayList<>(routes);
    instance.vehicleTypes().forEach(type -> open.add(new Route(type.id(), List.of())));
    for (Route route : open) {
      for (int place = 0; place <= route.stops().size(); place++) {
        List<String> stops = new ArrayList<>(route.stops());
        stops.add(place, id);
        List<Route> longer = new ArrayList<>(routes);
        longer.remove(route);
        longer.add(new Route(route.vehicleType(), stops));
        if (hasPlan(instance, checker, longer, next + 1)) return true;
      }
    }
    return false;
  }
}
