package org.rootgap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static final List<Depot> DEPOT = List.of(Depot.at("D", 0, 0));
  private static final Travel PLANE = new PlanarTravel(DistanceRule.EXACT);

  @Test
  void refusesWhatCannotBeAProblemInTheUsersWords() {
    assertThatThrownBy(
            () -> new Instance("", DEPOT, List.of(Customer.at("D", 1, 1, 1)), List.of(), PLANE))
        .hasMessage("Two sites have the id D");
    assertThatThrownBy(
            () -> new Instance("", DEPOT, List.of(), List.of(VehicleType.of("van", "E", 1)), PLANE))
        .hasMessageContaining("E, which is no depot");
    assertThatThrownBy(() -> Customer.at("A", 0, 0, -1))
        .hasMessageContaining("demand of customer A");
    assertThatThrownBy(() -> Customer.at("A", Double.NaN, 0, 1))
        .hasMessageContaining("Coordinates");
    assertThatThrownBy(() -> new TimeWindow(5, 4)).hasMessageContaining("before it starts");
    assertThatThrownBy(() -> new RouteCount(2, 1)).hasMessageContaining("at least 2 and at most 1");
  }

  @Test
  void aHugeDeadlineIsNoDeadline() {
    assertThat(new TimeWindow(0, Long.MAX_VALUE)).isEqualTo(TimeWindow.ALWAYS);
  }

  @Test
  void aMatrixIsMatchedByIdAndALegWithoutATimeIsAbsent() {
    double none = Double.POSITIVE_INFINITY;
    Travel travel =
        new MatrixTravel(
            List.of("A", "D"), new double[][] {{9, 1}, {2, 9}}, new double[][] {{0, none}, {5, 0}});
    Legs legs =
        new Instance("", DEPOT, List.of(Customer.at("A", 0, 0, 0)), List.of(), travel).legs();
    assertThat(
            List.of(legs.distance(0, 1), legs.time(0, 1), legs.distance(1, 0), legs.distance(0, 0)))
        .containsExactly(2.0, 5.0, none, 0.0);
    assertThatThrownBy(() -> travel.between(List.of(Depot.at("E", 0, 0))))
        .hasMessage("The matrix has no row for site E");
  }
}
