package org.rootgap.model;

import java.util.Optional;

/**
 * A stop that exactly one route must serve. Service starts inside the window and may end after it.
 */
public record Customer(
    String id,
    String name,
    Optional<Point> location,
    TimeWindow window,
    double demand,
    double service)
    implements Site {
  /** Refuses a blank id and negative amounts. */
  public Customer {
    Require.id(id, "customer");
    Require.amount(demand, "The demand of customer " + id);
    Require.amount(service, "The service time of customer " + id);
  }

  /** An unnamed customer with no window and no service time. */
  public static Customer at(String id, double x, double y, double demand) {
    return new Customer(id, "", Optional.of(new Point(x, y)), TimeWindow.ALWAYS, demand, 0);
  }

  /** This customer with another window and service time. */
  public Customer withTimes(TimeWindow otherWindow, double otherService) {
    return new Customer(id, name, location, otherWindow, demand, otherService);
  }
}
