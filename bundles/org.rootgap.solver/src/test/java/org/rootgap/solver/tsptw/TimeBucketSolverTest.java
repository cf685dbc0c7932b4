package org.rootgap.solver.tsptw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.rootgap.lp.clp.ClpEngine;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.RouteCount;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.SolveOptions.Flag;
import org.rootgap.model.solve.Status;

/** Small inputs of the kinds that break routing tools, and what the solver refuses. */
class TimeBucketSolverTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final VehicleType VAN =
      VehicleType.of("van", "D", 10).withCount(RouteCount.atMost(1));
  private static final Depot DEPOT = Depot.at("D", 0, 0);

  private final TimeBucketSolver solver = new TimeBucketSolver();

  TimeBucketSolverTest() {
    solver.use(new ClpEngine());
  }

  @Test
  void takesAHugeDeadlineAsNone() {
    for (double due : new double[] {Long.MAX_VALUE, NONE, 1e15}) {
      assertOptimal(planar(Customer.at("A", 3, 4, 0).withTimes(new TimeWindow(7, due), 0)), 10);
      assertOptimal(
          planar(
              Customer.at("A", 3, 4, 0).withTimes(new TimeWindow(0, due), 0),
              Customer.at("B", 3, 0, 0).withTimes(new TimeWindow(0, 3), 0)),
          12);
    }
  }

  @Test
  void meetsADeadlineThatDecimalsReachExactly() {
    double[][] legs = {{0, 0.1, 9}, {9, 0, 0}, {1, 9, 0}};
    assertOptimal(matrix(legs, DEPOT, stop("A", NONE, 0.2), stop("B", 0.3, 0)), 1.1);
  }

  @Test
  void returnsInTimeOnThreeThirds() {
    for (double third : new double[] {0.33, 0.3333, 0.333333333333333, 1.0 / 3}) {
      double[][] legs = {{0, third, 9}, {9, 0, third}, {third, 9, 0}};
      assertOptimal(
          matrix(
              legs, DEPOT.withWindow(new TimeWindow(0, 1)), stop("A", NONE, 0), stop("B", NONE, 0)),
          3 * third);
    }
  }

  @Test
  void takesADetourWhereTheDirectLegIsLate() {
    double[][] legs = {{0, 1, 10}, {10, 0, 1}, {1, 10, 0}};
    assertOptimal(matrix(legs, DEPOT, stop("A", NONE, 0), stop("B", 3, 0)), 3);
  }

  @Test
  void letsServiceEndAfterTheWindow() {
    assertOptimal(planar(Customer.at("A", 3, 4, 0).withTimes(new TimeWindow(0, 5), 10)), 10);
  }

  @Test
  void addsLegsBeyondThirtyTwoBits() {
    assertOptimal(
        matrix(new double[][] {{0, 2147483647}, {2147483647, 0}}, DEPOT, stop("A", 2147483647, 0)),
        4294967294.0);
  }

  @Test
  void servesCustomersInOnePlaceAndAtTheDepot() {
    TimeWindow window = new TimeWindow(0, 9);
    assertOptimal(
        planar(
            Customer.at("A", 3, 4, 0).withTimes(window, 0),
            Customer.at("B", 3, 4, 0).withTimes(window, 0),
            Customer.at("C", 0, 0, 0)),
        10);
  }

  @Test
  void startsFromTheVehiclesOwnDepot() {
    Instance instance =
        new Instance(
            "",
            List.of(Depot.at("far", 100, 0), DEPOT),
            List.of(Customer.at("A", 1, 0, 0)),
            List.of(VAN),
            new PlanarTravel(DistanceRule.EXACT));
    assertOptimal(instance, 2);
  }

  @Test
  void plansNothingForNoCustomers() {
    assertOptimal(planar(), 0);
    assertThat(solve(planar().withRouteCount(RouteCount.exactly(1))).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void saysWhyThereIsNoTour() {
    assertThat(solve(planar(Customer.at("A", 1, 0, 6), Customer.at("B", 2, 0, 6))).reason())
        .hasValue("The demands add up to 12, and the one vehicle holds 10");
    Result late =
        solve(
            planar(
                Customer.at("A", 1, 0, 0),
                Customer.at("B", 9, 0, 0).withTimes(new TimeWindow(0, 8), 0)));
    assertThat(late.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(late.reason().orElseThrow()).contains("customer B");
  }

  @Test
  void refusesByNameWhatItDoesNotModel() {
    assertThat(refusal(van -> van.withCount(RouteCount.atMost(2))).orElseThrow())
        .contains("one vehicle");
    assertThat(refusal(van -> van.withLimits(NONE, 50)).orElseThrow()).contains("length");
    assertThat(refusal(van -> van.withLimits(50, NONE)).orElseThrow()).contains("duration");
    assertThat(refusal(van -> van.withLimits(50, NONE).withShift(new TimeWindow(0, 50)))).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(planar(), SolveOptions.defaults().withCuts(Set.of("rank1"))))
        .withMessageContaining("rank1");
  }

  private Optional<String> refusal(UnaryOperator<VehicleType> change) {
    Instance waiting = planar(Customer.at("A", 1, 0, 0).withTimes(new TimeWindow(5, 9), 0));
    return solver.refusal(
        waiting.withVehicleTypes(List.of(change.apply(VAN))), SolveOptions.defaults());
  }

  private Result solve(Instance instance) {
    return solver.solve(instance, SolveOptions.defaults());
  }

  private void assertOptimal(Instance instance, double cost) {
    SolveOptions unaided = SolveOptions.defaults().with(Flag.NO_HEURISTIC);
    for (SolveOptions options :
        List.of(SolveOptions.defaults(), unaided, unaided.with(Flag.NO_DP))) {
      Result result = solver.solve(instance, options);
      assertThat(result.status()).as(result.reason().toString()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow()).isCloseTo(cost, within(1e-9));
      assertThat(result.lowerBound()).isEqualTo(result.objective());
    }
  }

  private static Customer stop(String id, double due, double service) {
    return new Customer(id, "", Optional.empty(), new TimeWindow(0, due), 0, service);
  }

  private static Instance planar(Customer... customers) {
    return new Instance(
        "", List.of(DEPOT), List.of(customers), List.of(VAN), new PlanarTravel(DistanceRule.EXACT));
  }

  private static Instance matrix(double[][] legs, Depot depot, Customer... customers) {
    List<String> ids = new ArrayList<>(List.of(depot.id()));
    for (Customer customer : customers) ids.add(customer.id());
    return new Instance(
        "", List.of(depot), List.of(customers), List.of(VAN), new MatrixTravel(ids, legs));
  }
}
