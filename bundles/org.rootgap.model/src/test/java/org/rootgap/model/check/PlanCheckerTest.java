package org.rootgap.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
import org.rootgap.model.check.Violation.Rule;

class PlanCheckerTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final VehicleType VAN = VehicleType.of("van", "D", 10);
  private static final Customer A = Customer.at("A", 10, 0, 4);
  private static final Customer B = Customer.at("B", 20, 0, 6);

  private static Instance line(VehicleType type, Customer... customers) {
    return new Instance(
        "",
        List.of(Depot.at("D", 0, 0)),
        List.of(customers),
        List.of(type),
        new PlanarTravel(DistanceRule.EXACT));
  }

  /** Each route is its stops' one-letter ids. */
  private static PlanReport check(Instance instance, String... routes) {
    return new PlanChecker(instance)
        .check(
            new Plan(
                Stream.of(routes)
                    .map(
                        stops ->
                            new Route("van", stops.chars().mapToObj(Character::toString).toList()))
                    .toList()));
  }

  private static List<Rule> broken(Instance instance, String... routes) {
    return check(instance, routes).violations().stream().map(Violation::rule).toList();
  }

  @Test
  void aRouteCostsItsVehicleAndItsDistanceAndAnEmptyOneIsFree() {
    PlanReport report =
        check(line(VAN.withCosts(7, 2).withCount(RouteCount.atMost(1)), A, B), "", "AB");
    assertThat(report.feasible()).isTrue();
    assertThat(report.cost()).isEqualTo(87);
    assertThat(report.routes().get(1).visits())
        .extracting(Visit::load, Visit::distance)
        .containsExactly(tuple(4.0, 10.0), tuple(10.0, 20.0));
    assertThat(check(line(VAN.withEndAtLastCustomer(true), A, B), "AB").cost()).isEqualTo(20);
  }

  @Test
  void eachCustomerIsServedOnceByAKnownVehicle() {
    Instance instance = line(VAN, A, B);
    assertThat(broken(instance, "A")).containsExactly(Rule.UNSERVED);
    assertThat(broken(instance, "AB", "A")).containsExactly(Rule.SERVED_AGAIN);
    assertThat(broken(instance, "AZDB")).containsExactly(Rule.UNKNOWN_ID, Rule.UNKNOWN_ID);
    assertThat(broken(line(VehicleType.of("truck", "D", 10), A), "A"))
        .containsExactly(Rule.UNKNOWN_ID);
  }

  @Test
  void everyLimitMayBeMetAndNotPassed() {
    Map<Rule, DoubleFunction<Instance>> tightenedBy =
        Map.of(
            Rule.CAPACITY, less -> line(VehicleType.of("van", "D", 10 - less), A, B),
            Rule.LENGTH, less -> line(VAN.withLimits(NONE, 40 - less), A, B),
            Rule.DURATION,
                less -> line(VAN.withLimits(45 - less, NONE), A.withTimes(TimeWindow.ALWAYS, 5), B),
            Rule.SHIFT, less -> line(VAN.withShift(new TimeWindow(5, 45 - less)), A, B),
            Rule.TIME_WINDOW, less -> line(VAN, A, B.withTimes(new TimeWindow(0, 20 - less), 99)));
    tightenedBy.forEach(
        (rule, instance) -> {
          assertThat(broken(instance.apply(PlanChecker.TOLERANCE / 2), "AB")).isEmpty();
          assertThat(broken(instance.apply(PlanChecker.TOLERANCE * 2), "AB")).containsExactly(rule);
        });
  }

  @Test
  void routesAreCountedByTypeAndInAll() {
    assertThat(broken(line(VAN.withCount(RouteCount.atMost(1)), A, B), "A", "B"))
        .containsExactly(Rule.ROUTE_COUNT);
    assertThat(broken(line(VAN, A, B).withRouteCount(RouteCount.exactly(2)), "AB", ""))
        .containsExactly(Rule.ROUTE_COUNT);
  }

  @Test
  void anAbsentLegIsNamed() {
    Instance oneWay =
        line(VAN, A)
            .withTravel(new MatrixTravel(List.of("D", "A"), new double[][] {{0, 1}, {NONE, 0}}));
    assertThat(check(oneWay, "A").violations())
        .extracting(Violation::message)
        .containsExactly("Route 1 has no way from A to D");
    assertThat(broken(oneWay.withVehicleTypes(List.of(VAN.withEndAtLastCustomer(true))), "A"))
        .isEmpty();
  }

  @Property(tries = 3000, seed = "1")
  void aRouteIsFeasibleExactlyIfSomeDepartureKeepsEveryRule(@ForAll long seed) {
    Random random = new Random(seed);
    List<Customer> customers = new ArrayList<>();
    for (String id : List.of("A", "B", "C")) {
      int ready = random.nextInt(20) + 20 * customers.size();
      customers.add(
          Customer.at(id, random.nextInt(12), 0, 1)
              .withTimes(new TimeWindow(ready, ready + random.nextInt(30)), random.nextInt(6)));
    }
    VehicleType type =
        VAN.withShift(new TimeWindow(random.nextInt(10), 55 + random.nextInt(40)))
            .withLimits(20 + random.nextInt(50), NONE)
            .withEndAtLastCustomer(random.nextBoolean());
    Depot depot =
        Depot.at("D", 0, 0).withWindow(new TimeWindow(random.nextInt(5), 5 + random.nextInt(200)));
    Instance instance =
        new Instance(
            "", List.of(depot), customers, List.of(type), new PlanarTravel(DistanceRule.EXACT));

    OptionalDouble shortest =
        IntStream.range(0, 100)
            .mapToDouble(start -> duration(instance, start))
            .filter(it -> it <= type.maxDuration())
            .min();
    PlanReport report = check(instance, "ABC");
    assertThat(report.feasible()).isEqualTo(shortest.isPresent());
    shortest.ifPresent(least -> assertThat(report.routes().get(0).duration()).isEqualTo(least));
  }

  /** How long the route along the x axis takes from this departure; infinite if it is ever late. */
  private static double duration(Instance instance, int departure) {
    VehicleType type = instance.vehicleTypes().get(0);
    TimeWindow depot = instance.depots().get(0).window();
    if (departure < type.shift().ready() || departure < depot.ready() || departure > depot.due())
      return NONE;
    double clock = departure;
    double x = 0;
    for (Customer customer : instance.customers()) {
      double next = customer.location().orElseThrow().x();
      clock = Math.max(clock + Math.abs(next - x), customer.window().ready());
      if (clock > customer.window().due()) return NONE;
      clock += customer.service();
      x = next;
    }
    if (!type.endsAtLastCustomer()) clock += x;
    boolean late = clock > type.shift().due() || !type.endsAtLastCustomer() && clock > depot.due();
    return late ? NONE : clock - departure;
  }
}
