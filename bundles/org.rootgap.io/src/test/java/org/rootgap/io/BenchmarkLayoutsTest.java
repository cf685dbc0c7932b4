package org.rootgap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rootgap.io.Fixtures.check;
import static org.rootgap.io.Fixtures.route;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rootgap.io.benchmark.TsptwImporter;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.Instance;
import org.rootgap.model.RouteCount;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;
import org.rootgap.model.check.PlanReport;
import org.rootgap.model.exchange.FileException;

class BenchmarkLayoutsTest {
  @Test
  void readsSolomonWithLegsCutToOneDecimal() throws FileException {
    Instance instance = Fixtures.instance("solomon.txt");
    assertThat(instance.customers().get(0))
        .isEqualTo(Customer.at("1", 1, 1, 7).withTimes(new TimeWindow(10, 20), 5));
    assertThat(instance.vehicleTypes())
        .containsExactly(VehicleType.of("vehicle", "0", 20).withCount(RouteCount.atMost(2)));
    assertThat(check(instance, route("vehicle", "1", "2")).cost())
        .isCloseTo(1.4 + 5 + 6.4, within(1e-9));
  }

  @Test
  void readsCordeauWithTheLimitsOfEachDepot() throws FileException {
    Instance instance = Fixtures.instance("cordeau.txt");
    assertThat(instance.customers().get(0))
        .isEqualTo(Customer.at("1", 3, 4, 6).withTimes(new TimeWindow(5, 30), 2));
    assertThat(instance.depots().get(1))
        .isEqualTo(Depot.at("4", 100, 0).withWindow(new TimeWindow(0, 120)));
    assertThat(instance.vehicleTypes())
        .extracting(VehicleType::capacity)
        .containsExactly(10.0, 15.0);
    assertThat(instance.vehicleTypes())
        .extracting(VehicleType::maxDuration)
        .containsExactly(80.0, Double.POSITIVE_INFINITY);
    assertThat(check(instance, route("depot-3", "1"), route("depot-4", "2")).cost()).isEqualTo(24);
  }

  @Test
  void readsTheTsptwMatrixInItsDirection() throws FileException {
    Instance instance = Fixtures.instance("tour.tw");
    PlanReport forwards = check(instance, route("vehicle", "1", "2"));
    assertThat(forwards.feasible()).isTrue();
    assertThat(forwards.cost()).isEqualTo(6.5);
    assertThat(check(instance, route("vehicle", "2", "1")).feasible()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"9223372036854775807", "inf", "Infinity", "1e300"})
  void takesAHugeDeadlineForNone(String due) throws FileException {
    Instance instance =
        Fixtures.read(new TsptwImporter(), Fixtures.text("tour.tw").replace("1 4", "1 " + due));
    assertThat(instance.customers().get(0).window().closes()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solomon.txt | DUE DATE       | DUE           | line 8: the columns must be
          solomon.txt | 2        4     | 1        4    | line 12: id 1 is repeated; it was first on line 11
          solomon.txt | 10         20  | 30         20 | line 11: the window ends at 20, before it starts at 30
          cordeau.txt | 6 1 2 2        | 4 1 2 2       | line 1: Cordeau's problem type 4 is not supported
          cordeau.txt | 6 1 2 2        | 6 1 9 2       | line 7: 9 customers and 2 depots need 14 lines
          cordeau.txt | 6 1 2 1 2      | 6 1 1 1       | line 4: Rootgap does not model a customer that only some depots
          cordeau.txt | 5 30           | 5             | line 4: expected 11 values
          tour.tw     | 2 8            | 2             | line 7: a matrix and windows for 3 nodes need 15 numbers
          tour.tw     | 1.5            | -1.5          | line 2: a distance cannot be negative
          """)
  void namesTheLineAndTheCause(String fixture, String good, String bad, String message) {
    String text = Fixtures.text(fixture).replace(good, bad);
    assertThatThrownBy(() -> Fixtures.read(Fixtures.importerOf(fixture), text))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }
}
