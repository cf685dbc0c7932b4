package org.rootgap.model;

import java.util.List;

/**
 * Identical vehicles at one depot. A limit that does not apply is positive infinity.
 *
 * @param depot the id of the depot
 * @param fixedCost paid for each non-empty route
 * @param distanceCost paid for each unit of distance
 * @param shift when a route may start and must have ended
 * @param maxDuration from departure to the end, with waiting and service; departure is free
 * @param endsAtLastCustomer whether the route ends when its last service does, with no way back
 * @param vehicleIds the vehicles' own ids where a file lists them one by one, else empty
 */
public record VehicleType(
    String id,
    String depot,
    double capacity,
    RouteCount count,
    double fixedCost,
    double distanceCost,
    TimeWindow shift,
    double maxDuration,
    double maxLength,
    boolean endsAtLastCustomer,
    List<String> vehicleIds) {
  /** Refuses a blank id and negative amounts. */
  public VehicleType {
    Require.id(id, "vehicle type");
    Require.limit(capacity, "The capacity of vehicle type " + id);
    Require.amount(fixedCost, "The fixed cost of vehicle type " + id);
    Require.amount(distanceCost, "The cost per distance of vehicle type " + id);
    Require.limit(maxDuration, "The longest duration of vehicle type " + id);
    Require.limit(maxLength, "The greatest length of vehicle type " + id);
    vehicleIds = List.copyOf(vehicleIds);
  }

  /** Any number of vehicles that cost their distance and have no limit but the capacity. */
  public static VehicleType of(String id, String depot, double capacity) {
    double none = Double.POSITIVE_INFINITY;
    return new VehicleType(
        id,
        depot,
        capacity,
        RouteCount.FREE,
        0,
        1,
        TimeWindow.ALWAYS,
        none,
        none,
        false,
        List.of());
  }

  /** This type with another count. */
  public VehicleType withCount(RouteCount other) {
    return new VehicleType(
        id,
        depot,
        capacity,
        other,
        fixedCost,
        distanceCost,
        shift,
        maxDuration,
        maxLength,
        endsAtLastCustomer,
        vehicleIds);
  }

  /** This type with another capacity. */
  public VehicleType withCapacity(double other) {
    return new VehicleType(
        id,
        depot,
        other,
        count,
        fixedCost,
        distanceCost,
        shift,
        maxDuration,
        maxLength,
        endsAtLastCustomer,
        vehicleIds);
  }

  /** This type with other costs. */
  public VehicleType withCosts(double fixed, double perDistance) {
    return new VehicleType(
        id,
        depot,
        capacity,
        count,
        fixed,
        perDistance,
        shift,
        maxDuration,
        maxLength,
        endsAtLastCustomer,
        vehicleIds);
  }

  /** This type with another shift. */
  public VehicleType withShift(TimeWindow other) {
    return new VehicleType(
        id,
        depot,
        capacity,
        count,
        fixedCost,
        distanceCost,
        other,
        maxDuration,
        maxLength,
        endsAtLastCustomer,
        vehicleIds);
  }

  /** This type with other limits on a route. */
  public VehicleType withLimits(double duration, double length) {
    return new VehicleType(
        id,
        depot,
        capacity,
        count,
        fixedCost,
        distanceCost,
        shift,
        duration,
        length,
        endsAtLastCustomer,
        vehicleIds);
  }

  /** This type with routes that end at their last customer, or at the depot. */
  public VehicleType withEndAtLastCustomer(boolean open) {
    return new VehicleType(
        id,
        depot,
        capacity,
        count,
        fixedCost,
        distanceCost,
        shift,
        maxDuration,
        maxLength,
        open,
        vehicleIds);
  }
}
