package org.rootgap.render.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.Point;
import org.rootgap.model.solve.SolveEvent.Flow;
import org.rootgap.render.Examples;
import org.rootgap.render.Theme;

class MapPictureTest {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 400;
  private static final Instance THREE =
      Examples.instance(
          Customer.at("A", 40, 0, 1), Customer.at("B", 40, 30, 9), Customer.at("C", -20, 30, 4));
  private static final MapScene SITES = new MapScene(new SiteLayout(THREE));
  private static final MapScene PLANNED = SITES.withPlan(Examples.report(THREE, "A B", "C"), false);
  private static final Viewport VIEW = new MapPicture(SITES).view(WIDTH, HEIGHT);

  @ParameterizedTest
  @EnumSource(Theme.class)
  void paintsEachStopInItsRoutesColourAtAnyDensity(Theme theme) {
    for (int scale = 1; scale <= 2; scale++) {
      BufferedImage image =
          new BufferedImage(scale * WIDTH, scale * HEIGHT, BufferedImage.TYPE_INT_RGB);
      new MapPicture(PLANNED).paint(image, scale, theme);
      assertThat(image.getRGB((int) (scale * VIEW.x(40)), (int) (scale * VIEW.y(30))))
          .isEqualTo(theme.route(0).getRGB());
      assertThat(image.getRGB((int) (scale * VIEW.x(-20)), (int) (scale * VIEW.y(30))))
          .isEqualTo(theme.route(1).getRGB());
    }
  }

  @Test
  void stampsACrowdWhereItsSitesAre() {
    Instance crowd = Examples.scattered(500, 4);
    MapPicture map = new MapPicture(new MapScene(new SiteLayout(crowd)).withLabels(false));
    BufferedImage image = new BufferedImage(3 * WIDTH, 3 * HEIGHT, BufferedImage.TYPE_INT_RGB);
    map.paint(image, 3, Theme.LIGHT);
    Viewport view = map.view(WIDTH, HEIGHT);
    assertThat(crowd.customers())
        .map(customer -> customer.location().orElseThrow())
        .filteredOn(at -> Math.hypot(at.x(), at.y()) > 5)
        .map(at -> image.getRGB((int) (3 * view.x(at.x())), (int) (3 * view.y(at.y()))))
        .filteredOn(rgb -> rgb == SitePainter.unrouted(Theme.LIGHT).getRGB())
        .hasSizeGreaterThan(480);
  }

  @Test
  void keepsLabelsOffTheVisiblePartOfALongLeg() {
    FreeSpace space = new FreeSpace(200, 100);
    space.take(new Line2D.Double(-1e9, 50, 1e9, 50));
    space.take(new Line2D.Double(7, 7, 7, 7));
    assertThat(space.has(new Rectangle2D.Double(90, 45, 20, 10))).isFalse();
    assertThat(space.has(new Rectangle2D.Double(90, 30, 20, 10))).isTrue();
  }

  @Test
  void sizesCustomersByDemand() {
    MapFrame frame = new MapFrame(SITES, VIEW);
    assertThat(frame.radius(1)).isLessThan(frame.radius(3));
    assertThat(frame.radius(3)).isLessThan(frame.radius(2));
  }

  @Test
  void tellsWhatIsUnderThePointer() {
    MapPicture map = new MapPicture(PLANNED);
    assertThat(map.tipAt(VIEW.x(40) + 2, VIEW.y(30), WIDTH, HEIGHT))
        .contains("Customer B\nDemand 9\nStop 2 of 2 on route 1");
    assertThat(map.tipAt(VIEW.x(40), VIEW.y(15), WIDTH, HEIGHT))
        .contains("Route 1, from A to B\n2 stops, length 120\nLoad 10 of 1,000");
    assertThat(map.tipAt(VIEW.x(5), VIEW.y(25), WIDTH, HEIGHT)).isEmpty();
    assertThat(map.sitesIn(new Rectangle2D.Double(0, 0, WIDTH, VIEW.y(15)), WIDTH, HEIGHT))
        .containsExactly("B", "C");
  }

  @Test
  void marksAndExplainsAnUnservedCustomer() {
    MapPicture map = new MapPicture(SITES.withPlan(Examples.report(THREE, "A B"), false));
    assertThat(map.tipAt(VIEW.x(-20), VIEW.y(30), WIDTH, HEIGHT).orElseThrow())
        .endsWith("Customer C is not served");
    assertThat(Examples.pixelsOf(Theme.LIGHT.alarm(), paint(map.scene()))).isPositive();
    assertThat(Examples.pixelsOf(Theme.LIGHT.alarm(), paint(PLANNED))).isZero();
  }

  @Test
  void aRouteThatEndsAtItsLastCustomerHasNoWayHome() {
    Instance open =
        THREE.withVehicleTypes(List.of(THREE.vehicleTypes().get(0).withEndAtLastCustomer(true)));
    assertThat(new DrawnPlan(SITES.layout(), Examples.report(open, "B A"), false).path(0))
        .containsExactly(0, 2, 1);
  }

  @Test
  void showsFlowsAndSkipsThoseOfDeletedSites() {
    int x = (int) VIEW.x(20);
    int y = (int) VIEW.y(30) + 1;
    List<Flow> flows = List.of(new Flow("B", "C", 0.5), new Flow("B", "gone", 1));
    assertThat(paint(SITES.withFlows(flows)).getRGB(x, y)).isNotEqualTo(paint(SITES).getRGB(x, y));
  }

  @Test
  void aDraggedSiteMovesInTheDraftAlone() {
    MapScene draft = PLANNED.withSelection(Set.of("A")).withSelectionShifted(5, -2);
    assertThat(draft.layout().place("A")).isEqualTo(new Point(45, -2));
    assertThat(PLANNED.layout().place("A")).isEqualTo(new Point(40, 0));
  }

  @Property(seed = "5", tries = 40)
  void fitsEverySiteIntoAPictureOfAnySize(
      @ForAll @IntRange(max = 3) int customers,
      @ForAll @IntRange(min = 1, max = 700) int width,
      @ForAll @IntRange(min = 1, max = 500) int height) {
    MapPicture map = new MapPicture(new MapScene(new SiteLayout(Examples.scattered(customers, 2))));
    Examples.paint(map, width, height, Theme.LIGHT);
    if (width < 100 || height < 100) return;
    assertThat(map.sitesIn(new Rectangle2D.Double(0, 0, width, height), width, height))
        .hasSize(customers + 1);
  }

  @Property(seed = "7")
  void zoomingKeepsThePlaceUnderThePointer(
      @ForAll @DoubleRange(max = WIDTH) double x,
      @ForAll @DoubleRange(max = HEIGHT) double y,
      @ForAll @DoubleRange(min = 0.01, max = 100) double factor) {
    Point before = VIEW.planeAt(x, y);
    Viewport zoomed = VIEW.zoomedAt(x, y, factor);
    assertThat(zoomed.x(before.x())).isCloseTo(x, within(1e-6));
    assertThat(zoomed.y(before.y())).isCloseTo(y, within(1e-6));
  }

  @Property(seed = "9", tries = 20)
  void labelsNeverOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    FreeSpace space = new FreeSpace(200, 100);
    List<Rectangle2D> placed = new ArrayList<>();
    for (int label = 0; label < 300; label++) {
      Rectangle2D box =
          new Rectangle2D.Double(random.nextDouble(-20, 200), random.nextDouble(-20, 100), 25, 11);
      if (!space.has(box)) continue;
      assertThat(placed).noneMatch(box::intersects);
      space.take(box);
      placed.add(box);
    }
    assertThat(placed).hasSizeGreaterThan(15);
  }

  private static BufferedImage paint(MapScene scene) {
    return Examples.paint(new MapPicture(scene, Optional.of(VIEW)), WIDTH, HEIGHT, Theme.LIGHT);
  }
}
