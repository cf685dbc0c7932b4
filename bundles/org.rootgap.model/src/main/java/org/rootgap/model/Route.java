package org.rootgap.model;

import java.util.List;

/**
 * One vehicle's customers in driving order, by id. The depot follows from the vehicle type.
 *
 * @param vehicleType the id of the vehicle type
 */
public record Route(String vehicleType, List<String> stops) {
  /** Copies the stops. */
  public Route {
    stops = List.copyOf(stops);
  }
}
