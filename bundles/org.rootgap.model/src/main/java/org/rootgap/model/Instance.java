package org.rootgap.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A routing problem: serve each customer once, at least cost. It may be incomplete, as while it is
 * being drawn; with customers and no vehicles it is infeasible.
 *
 * @param routeCount limits the routes of all vehicle types together
 * @param crs the coordinate system of the locations, such as {@code EPSG:4326}; absent on a plain
 *     plane
 */
public record Instance(
    String name,
    List<Depot> depots,
    List<Customer> customers,
    List<VehicleType> vehicleTypes,
    RouteCount routeCount,
    Travel travel,
    Optional<String> crs)
    implements Problem {
  /**
   * Refuses repeated ids, vehicles at unknown depots and sites that the travel model cannot place.
   */
  public Instance {
    depots = List.copyOf(depots);
    customers = List.copyOf(customers);
    vehicleTypes = List.copyOf(vehicleTypes);
    List<Site> sites = join(depots, customers);
    requireDistinct(sites.stream().map(Site::id).toList(), "sites");
    requireDistinct(vehicleTypes.stream().map(VehicleType::id).toList(), "vehicle types");
    for (VehicleType type : vehicleTypes) {
      if (depots.stream().noneMatch(depot -> depot.id().equals(type.depot()))) {
        throw new IllegalArgumentException(
            "Vehicle type " + type.id() + " starts at " + type.depot() + ", which is no depot");
      }
    }
    travel.between(sites);
  }

  /** An instance on a plain plane, with no limit on routes beyond those of its vehicle types. */
  public Instance(
      String name,
      List<Depot> depots,
      List<Customer> customers,
      List<VehicleType> vehicleTypes,
      Travel travel) {
    this(name, depots, customers, vehicleTypes, RouteCount.FREE, travel, Optional.empty());
  }

  /**
   * The depots, then the customers, in a new list. A site's place here is its index in {@link
   * #legs()}.
   */
  public List<Site> sites() {
    return join(depots, customers);
  }

  /** Each site's index by its id, in a new map. */
  public Map<String, Integer> siteIndexes() {
    Map<String, Integer> indexes = new HashMap<>();
    sites().forEach(site -> indexes.put(site.id(), indexes.size()));
    return indexes;
  }

  /** The legs between the sites. This takes time in proportion to their number: keep the result. */
  public Legs legs() {
    return travel.between(sites());
  }

  /** The vehicle type with this id. */
  public Optional<VehicleType> vehicleType(String id) {
    return vehicleTypes.stream().filter(type -> type.id().equals(id)).findFirst();
  }

  /** Whether the clock can make a route infeasible. */
  public boolean hasTimeLimits() {
    return sites().stream().anyMatch(site -> site.window().closes())
        || vehicleTypes.stream()
            .anyMatch(type -> type.shift().closes() || Double.isFinite(type.maxDuration()));
  }

  /** This instance with other customers. */
  public Instance withCustomers(List<Customer> others) {
    return new Instance(name, depots, others, vehicleTypes, routeCount, travel, crs);
  }

  /** This instance with other vehicle types. */
  public Instance withVehicleTypes(List<VehicleType> others) {
    return new Instance(name, depots, customers, others, routeCount, travel, crs);
  }

  /** This instance with another limit on all routes together. */
  public Instance withRouteCount(RouteCount other) {
    return new Instance(name, depots, customers, vehicleTypes, other, travel, crs);
  }

  /** This instance with another travel model. */
  public Instance withTravel(Travel other) {
    return new Instance(name, depots, customers, vehicleTypes, routeCount, other, crs);
  }

  private static List<Site> join(List<Depot> depots, List<Customer> customers) {
    List<Site> sites = new ArrayList<>(depots);
    sites.addAll(customers);
    return sites;
  }

  private static void requireDistinct(List<String> ids, String what) {
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) throw new IllegalArgumentException("Two " + what + " have the id " + id);
    }
  }
}
