package org.rootgap.render.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rootgap.geo.GeodesicTravel;
import org.rootgap.geo.WebMercator;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Point;
import org.rootgap.model.RouteCount;
import org.rootgap.model.Site;
import org.rootgap.model.TimeWindow;
import org.rootgap.render.Examples;

class SiteLayoutTest {
  private static final Viewport VIEW = new Viewport(0, 0, 4, 600, 400);

  @Property(seed = "11", tries = 30)
  void recoversAPlanarInstanceFromItsMatrixWithLegsMissing(
      @ForAll @IntRange(min = 12, max = 80) int customers, @ForAll long seed) {
    Instance planar = Examples.scattered(customers, seed);
    Legs legs = planar.legs();
    double[][] matrix = new double[customers + 1][customers + 1];
    for (int from = 0; from <= customers; from++) {
      for (int to = 0; to <= customers; to++) {
        matrix[from][to] =
            (from + to) % 9 == 0 ? Double.POSITIVE_INFINITY : legs.distance(from, to);
      }
    }
    SiteLayout layout = new SiteLayout(placeless(planar, matrix));
    double error = 0;
    double total = 0;
    for (int from = 0; from <= customers; from++) {
      for (int to = 0; to < from; to++) {
        double drawn = Math.hypot(layout.x(from) - layout.x(to), layout.y(from) - layout.y(to));
        error += Math.abs(drawn - legs.distance(from, to));
        total += legs.distance(from, to);
      }
    }
    assertThat(layout.isComputed()).isTrue();
    assertThat(error / total).isLessThan(0.02);
  }

  @Test
  void keepsSitesApartWhenAllDistancesAreZero() {
    SiteLayout layout = new SiteLayout(placeless(Examples.scattered(2, 1), new double[3][3]));
    assertThat(layout.place("0")).isNotEqualTo(layout.place("1"));
  }

  @Test
  void keepsSitesOnBothSidesOfTheDateLineTogether() {
    SiteLayout layout = geographic("EPSG:4326", new Point(179.5, -17), new Point(-179.5, -17));
    assertThat(layout.place("A").x() - layout.place("D").x())
        .isCloseTo(WebMercator.WORLD / 360, within(1e-3));
    assertThat(layout.location(layout.place("A"), VIEW)).isEqualTo(new Point(-179.5, -17));
  }

  @Test
  void givesPlacesBackInAProjectedSystem() {
    Point site = new Point(612_345.5, 5_432_100);
    SiteLayout layout = geographic("EPSG:25832", new Point(600_000, 5_400_000), site);
    assertThat(layout.location(layout.place("A"), VIEW)).isEqualTo(site);
  }

  @Test
  void putsTsplibDegreesAndMinutesOnTheGlobe() {
    Instance tour =
        Examples.instance(Customer.at("A", 48.30, -2.45, 0))
            .withTravel(new PlanarTravel(DistanceRule.GEO));
    SiteLayout layout = new SiteLayout(tour);
    Point degrees = WebMercator.toDegrees(layout.place("A"));
    assertThat(degrees.x()).isCloseTo(-2.75, within(1e-9));
    assertThat(degrees.y()).isCloseTo(48.5, within(1e-9));
    assertThat(layout.location(layout.place("A"), VIEW)).isEqualTo(new Point(48.30, -2.45));
  }

  @Test
  void roundsAClickToWhatThePointerCanMean() {
    SiteLayout layout = new SiteLayout(Examples.instance());
    assertThat(layout.location(new Point(12.3456, -7.891), VIEW)).isEqualTo(new Point(12.3, -7.9));
  }

  private static Instance placeless(Instance planar, double[][] matrix) {
    return new Instance(
        "",
        List.of(new Depot("D", "", Optional.empty(), TimeWindow.ALWAYS)),
        planar.customers(),
        planar.vehicleTypes(),
        new MatrixTravel(planar.sites().stream().map(Site::id).toList(), matrix));
  }

  private static SiteLayout geographic(String crs, Point depot, Point customer) {
    return new SiteLayout(
        new Instance(
            "",
            List.of(Depot.at("D", depot.x(), depot.y())),
            List.of(Customer.at("A", customer.x(), customer.y(), 1)),
            List.of(),
            RouteCount.FREE,
            new GeodesicTravel(crs),
            Optional.of(crs)));
  }
}
