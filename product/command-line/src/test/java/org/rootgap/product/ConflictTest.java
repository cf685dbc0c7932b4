package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rootgap.core.Catalogue;
import org.rootgap.core.RefusalException;
import org.rootgap.core.Run;
import org.rootgap.core.RunRequest;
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
import org.rootgap.model.check.PlanChecker;
import org.rootgap.model.solve.Conflict;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.Status;
import org.rootgap.product.Shell.Outcome;

/** Why an instance is impossible, with the real solvers. */
class ConflictTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final VehicleType VAN = VehicleType.of("van", "D", 10);

  @Test
  void namesThreeDemandsThatCannotBePackedAndWhatWouldHelp(@TempDir Path folder)
      throws IOException {
    Shell shell = new Shell(folder);
    String three = Shell.planar("10", "0 0 0", "1 1 6", "2 2 6", "3 3 6", "4 4 1");
    Outcome outcome = shell.solve(three, "--max-vehicles", "2", "--out", shell.path("map.svg"));
    assertThat(outcome.field("conflict")).isEqualTo("[\"2\", \"3\", \"4\"]");
    assertThat(outcome.field("remedies"))
        .isEqualTo(
            "[\"Add one vehicle\", \"Raise the capacity from 10 to 12\", \"Leave out customer"
                + " 2\"]");
    assertThat(Files.readString(folder.resolve("map.svg"))).contains("Cannot all be served");
    assertThat(shell.run("solve", shell.path("instance"), "--max-vehicles", "2").out())
        .contains(
            "Customers 2, 3, 4 cannot all be served.", "Add one vehicle, and there is a plan.");
  }

  @Test
  void findsTheTwoAppointmentsThatClashAmongMany() throws RefusalException {
    List<Customer> customers = new ArrayList<>();
    for (int other = 0; other < 18; other++) customers.add(Customer.at("c" + other, other, 7, 0));
    customers.add(5, Customer.at("east", 20, 0, 0).withTimes(new TimeWindow(30, 40), 0));
    customers.add(13, Customer.at("west", -20, 0, 0).withTimes(new TimeWindow(35, 50), 0));
    Conflict conflict = solve(planar(customers, RouteCount.atMost(1))).conflict().orElseThrow();
    assertThat(conflict.customers()).containsExactly("east", "west");
    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.remedies())
        .extracting(Conflict.Remedy::change)
        .containsExactly(
            "Add one vehicle",
            "Move the end of customer east's window from 40 to 75",
            "Leave out customer east");
  }

  @Test
  void namesAWindowThatNoVehicleCanReachWithoutASolver() throws RefusalException {
    Customer far = Customer.at("far", 30, 40, 1).withTimes(new TimeWindow(0, 45), 0);
    Result result = solve(planar(List.of(Customer.at("near", 3, 0, 1), far), RouteCount.FREE));
    assertThat(result.reason())
        .hasValue("The window of customer far ends at 45, and no vehicle can be there before 50");
    assertThat(result.conflict().orElseThrow().sentences())
        .contains("Move the end of customer far's window from 45 to 50, and there is a plan.");
  }

  /** B alone is late, since its quick way leads through A. That does not make B the cause. */
  @Test
  void doesNotBlameACustomerWhoNeedsAnotherAsAShortCut() throws RefusalException {
    double[][] legs = {{0, 1, 10, 3}, {10, 0, 1, 10}, {1, 10, 0, 10}, {3, 10, 10, 0}};
    List<Customer> customers = List.of(stop("A", 0, NONE), stop("B", 0, 3), stop("C", 0, 3));
    Result result = solve(matrix(customers, VAN.withCount(RouteCount.atMost(1)), legs));
    assertThat(result.conflict().orElseThrow().customers()).containsExactly("B", "C");
  }

  @Test
  void blamesNoCustomerForAnExactFleet() throws RefusalException {
    double[][] legs = {{0, 1, 10}, {1, 0, 1}, {1, 10, 0}};
    List<Customer> customers = List.of(stop("A", 0, NONE), stop("B", 0, 3));
    Conflict conflict =
        solve(matrix(customers, VAN.withCount(RouteCount.exactly(2)), legs))
            .conflict()
            .orElseThrow();
    assertThat(conflict.customers()).isEmpty();
    assertThat(conflict.remedies())
        .extracting(Conflict.Remedy::change)
        .contains("Let vehicles stay unused");
  }

  @Property(tries = 150, seed = "6")
  void everyClaimAgreesWithExhaustiveSearch(@ForAll long seed) throws RefusalException {
    Instance instance = random(new Random(seed));
    Result result = solve(instance);
    assertThat(result.status()).isEqualTo(hasPlan(instance) ? Status.OPTIMAL : Status.INFEASIBLE);
    List<String> blamed = result.conflict().map(Conflict::customers).orElse(List.of());
    Statistics.collect(Math.min(2, blamed.size()));
    Statistics.coverage(cases -> cases.check(2).count(count -> count >= 15));
    if (result.conflict().isEmpty()) return;
    assertThat(result.conflict().get().remedies()).allMatch(remedy -> hasPlan(remedy.changed()));
    List<Customer> all = instance.customers();
    for (int subset = 0; !blamed.isEmpty() && subset < 1 << all.size(); subset++) {
      int chosen = subset;
      List<Customer> some =
          IntStream.range(0, all.size())
              .filter(at -> (chosen >> at & 1) == 1)
              .mapToObj(all::get)
              .toList();
      if (some.stream().map(Customer::id).toList().containsAll(blamed))
        assertThat(hasPlan(instance.withCustomers(some))).isFalse();
    }
  }

  private static Instance random(Random random) {
    int size = 3 + random.nextInt(3);
    double[][] legs = new double[size + 1][];
    for (int from = 0; from <= size; from++) {
      legs[from] =
          random.ints(size + 1, 1, 13).mapToDouble(leg -> leg == 12 ? NONE : leg).toArray();
    }
    List<Customer> customers = new ArrayList<>();
    for (int id = 0; id < size; id++) {
      int ready = random.nextInt(12);
      TimeWindow window = new TimeWindow(ready, ready + 3 + random.nextInt(14));
      customers.add(
          new Customer(
              "c" + id, "", Optional.empty(), window, random.nextInt(6), random.nextInt(3)));
    }
    int most = 1 + random.nextInt(2);
    VehicleType van =
        VAN.withCount(new RouteCount(random.nextInt(most + 1), most))
            .withShift(new TimeWindow(0, random.nextBoolean() ? NONE : 30))
            .withLimits(random.nextInt(3) == 0 ? 20 : NONE, random.nextInt(3) == 0 ? 18 : NONE)
            .withEndAtLastCustomer(random.nextInt(4) == 0);
    return matrix(customers, van, legs);
  }

  private static boolean hasPlan(Instance instance) {
    int vehicles = instance.vehicleTypes().get(0).count().most();
    List<List<String>> routes =
        IntStream.range(0, vehicles).<List<String>>mapToObj(route -> new ArrayList<>()).toList();
    return completes(instance, new PlanChecker(instance), routes, 0);
  }

  private static boolean completes(
      Instance instance, PlanChecker checker, List<List<String>> routes, int placed) {
    if (placed == instance.customers().size()) {
      return checker
          .check(new Plan(routes.stream().map(stops -> new Route("van", stops)).toList()))
          .feasible();
    }
    for (List<String> stops : routes) {
      for (int at = 0; at <= stops.size(); at++) {
        stops.add(at, instance.customers().get(placed).id());
        if (completes(instance, checker, routes, placed + 1)) return true;
        stops.remove(at);
      }
    }
    return false;
  }

  private static Customer stop(String id, double ready, double due) {
    return new Customer(id, "", Optional.empty(), new TimeWindow(ready, due), 0, 0);
  }

  private static Instance planar(List<Customer> customers, RouteCount count) {
    return new Instance(
        "",
        List.of(Depot.at("D", 0, 0)),
        customers,
        List.of(VAN.withCount(count)),
        new PlanarTravel(DistanceRule.EXACT));
  }

  private static Instance matrix(List<Customer> customers, VehicleType van, double[][] legs) {
    List<String> ids = new ArrayList<>(List.of("D"));
    customers.forEach(customer -> ids.add(customer.id()));
    Depot depot = new Depot("D", "", Optional.empty(), TimeWindow.ALWAYS);
    return new Instance("", List.of(depot), customers, List.of(van), new MatrixTravel(ids, legs));
  }

  private static Result solve(Instance instance) throws RefusalException {
    RunRequest request = new RunRequest(instance, SolveOptions.defaults().withThreads(1));
    return new Run(Catalogue.installed(), request).solve(event -> {}, message -> {}).result();
  }
}
