package org.rootgap.model;

import java.util.List;

/** Straight lines between the sites' locations. A leg's time is its distance over the speed. */
public record PlanarTravel(DistanceRule rule, double speed) implements Travel {
  /** Refuses a speed that is not positive. */
  public PlanarTravel {
    if (!Double.isFinite(speed) || speed <= 0) {
      throw new IllegalArgumentException(
          "The speed must be above zero, not " + Numbers.text(speed));
    }
  }

  /** Travel whose times equal its distances. */
  public PlanarTravel(DistanceRule rule) {
    this(rule, 1);
  }

  @Override
  public Legs between(List<? extends Site> sites) {
    Point[] points = sites.stream().map(PlanarTravel::locate).toArray(Point[]::new);
    return new Legs() {
      @Override
      public double distance(int from, int to) {
        return from == to ? 0 : rule.distance(points[from], points[to]);
      }

      @Override
      public double time(int from, int to) {
        return distance(from, to) / speed;
      }
    };
  }

  @Override
  public String ruleName() {
    return rule.id();
  }

  private static Point locate(Site site) {
    return site.location()
        .orElseThrow(
            () -> new IllegalArgumentException("Site " + site.id() + " has no coordinates"));
  }
}
