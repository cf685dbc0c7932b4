package org.rootgap.ui.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Point;
import org.rootgap.model.VehicleType;

/**
 * Makes a capacitated instance on a square, with its depot in the middle. The same values give the
 * same instance.
 *
 * @param clustered the share of customers that lie in clusters, from 0 to 1
 * @param stopsPerRoute about how many customers fill a vehicle
 */
public record Generator(int customers, double clustered, int stopsPerRoute, long seed) {
  private static final int SIDE = 1000;
  private static final int MOST_DEMAND = 19;
  private static final double CLUSTER_SPREAD = 40;

  /** The instance, under this name. */
  public Instance generate(String name) {
    Random random = new Random(seed);
    List<Point> centres = new ArrayList<>();
    for (int centre = 0; centre < Math.min(12, 2 + Math.sqrt(customers) / 3); centre++) {
      centres.add(anywhere(random, SIDE / 10));
    }
    List<Customer> made = new ArrayList<>();
    for (int number = 1; number <= customers; number++) {
      Point place =
          random.nextDouble() < clustered
              ? near(centres.get(random.nextInt(centres.size())), random)
              : anywhere(random, 0);
      made.add(
          Customer.at(
              String.valueOf(number), place.x(), place.y(), 1 + random.nextInt(MOST_DEMAND)));
    }
    double capacity = Math.max(MOST_DEMAND, stopsPerRoute * (1 + MOST_DEMAND) / 2);
    return new Instance(
        name,
        List.of(Depot.at("D1", SIDE / 2, SIDE / 2)),
        made,
        List.of(VehicleType.of("V1", "D1", capacity)),
        new PlanarTravel(DistanceRule.ROUND));
  }

  private static Point anywhere(Random random, int margin) {
    return new Point(
        random.nextInt(margin, SIDE - margin + 1), random.nextInt(margin, SIDE - margin + 1));
  }

  private static Point near(Point centre, Random random) {
    return new Point(scatter(centre.x(), random), scatter(centre.y(), random));
  }

  private static double scatter(double middle, Random random) {
    return Math.max(0, Math.min(SIDE, Math.round(middle + CLUSTER_SPREAD * random.nextGaussian())));
  }
}
