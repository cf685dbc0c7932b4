package org.rootgap.model.check;

import java.util.List;
import java.util.Optional;
import org.rootgap.model.Depot;
import org.rootgap.model.VehicleType;

/**
 * A route as it is driven.
 *
 * @param vehicle the vehicle's own id, where the instance lists them
 * @param departure from the depot: the earliest that gives the shortest duration
 * @param end the return to the depot, or the end of the last service on a route that ends there
 */
public record RouteReport(
    VehicleType type,
    Optional<String> vehicle,
    Depot depot,
    List<Visit> visits,
    double load,
    double distance,
    double cost,
    double departure,
    double end) {
  /** Copies the visits. */
  public RouteReport {
    visits = List.copyOf(visits);
  }

  /** The time from departure to the end, with waiting and service. */
  public double duration() {
    return end - departure;
  }
}
