package org.rootgap.io.vrplib;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rootgap.io.text.Line;
import org.rootgap.model.Depot;
import org.rootgap.model.Instance;
import org.rootgap.model.RouteCount;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;
import org.rootgap.model.exchange.FileException;

/** Reads a file's vehicles. Where it lists them one by one, identical ones become one type. */
final class FleetReader {
  private static final List<Keyword> VEHICLE_SECTIONS =
      List.of(
          Keyword.CAPACITY_SECTION,
          Keyword.VEHICLES_DEPOT_SECTION,
          Keyword.VEHICLES_FIXED_COST_SECTION,
          Keyword.VEHICLES_UNIT_DISTANCE_COST_SECTION);

  /** All that can differ between listed vehicles. */
  private record Vehicle(String depot, double capacity, double fixedCost, double distanceCost) {}

  private final Entries file;
  private final Instance sites;
  private final String problemType;

  FleetReader(Entries file, Instance sites, String problemType) {
    this.file = file;
    this.sites = sites;
    this.problemType = problemType;
  }

  /** The instance with its vehicles. */
  Instance read() throws FileException {
    file.requireNotBoth(Keyword.CAPACITY, Keyword.CAPACITY_SECTION);
    if (VEHICLE_SECTIONS.stream().anyMatch(file::has)) return sites.withVehicleTypes(listedTypes());
    RouteCount count = routeCount();
    boolean oneDepot = sites.depots().size() == 1;
    List<VehicleType> types = new ArrayList<>();
    for (Depot depot : sites.depots()) {
      Vehicle vehicle = new Vehicle(depot.id(), file.limit(Keyword.CAPACITY), 0, 1);
      types.add(
          type(
              oneDepot ? "vehicle" : "depot-" + depot.id(),
              vehicle,
              oneDepot ? count : RouteCount.FREE,
              List.of()));
    }
    return sites.withVehicleTypes(types).withRouteCount(oneDepot ? RouteCount.FREE : count);
  }

  private RouteCount routeCount() throws FileException {
    if (file.has(Keyword.VEHICLES)) return RouteCount.atMost(file.get(Keyword.VEHICLES).count());
    return problemType.contains("TSP") ? RouteCount.atMost(1) : RouteCount.FREE;
  }

  private List<VehicleType> listedTypes() throws FileException {
    Ids vehicles = new Ids(1, file.get(Keyword.VEHICLES).count(), Keyword.VEHICLES);
    // Reading a section first shows that VEHICLES is not a claim that would fill the memory.
    List<Line> capacities = rows(Keyword.CAPACITY_SECTION, vehicles, "capacity");
    List<Line> depots = rows(Keyword.VEHICLES_DEPOT_SECTION, vehicles, "depot");
    List<Line> fixedCosts = rows(Keyword.VEHICLES_FIXED_COST_SECTION, vehicles, "cost");
    List<Line> distanceCosts = rows(Keyword.VEHICLES_UNIT_DISTANCE_COST_SECTION, vehicles, "cost");
    Map<Vehicle, List<String>> idsOfVehicle = new LinkedHashMap<>();
    for (int index = 0; index < vehicles.count(); index++) {
      Vehicle vehicle =
          new Vehicle(
              depots.isEmpty() ? onlyDepot() : depot(depots.get(index)),
              capacities.isEmpty() ? file.limit(Keyword.CAPACITY) : capacity(capacities.get(index)),
              fixedCosts.isEmpty() ? 0 : cost(fixedCosts.get(index)),
              distanceCosts.isEmpty() ? 1 : cost(distanceCosts.get(index)));
      idsOfVehicle.computeIfAbsent(vehicle, first -> new ArrayList<>()).add(vehicles.at(index));
    }
    List<VehicleType> types = new ArrayList<>();
    for (Map.Entry<Vehicle, List<String>> group : idsOfVehicle.entrySet()) {
      List<String> ids = group.getValue();
      types.add(
          type("type-" + (types.size() + 1), group.getKey(), RouteCount.atMost(ids.size()), ids));
    }
    return types;
  }

  private VehicleType type(String id, Vehicle vehicle, RouteCount count, List<String> vehicleIds)
      throws FileException {
    double duration = file.limit(Keyword.VEHICLES_MAX_DURATION);
    double length = file.limit(Keyword.VEHICLES_MAX_DISTANCE);
    // Service counts towards DISTANCE, which makes it a duration wherever there is any.
    if (sites.customers().stream().anyMatch(customer -> customer.service() > 0))
      duration = Math.min(duration, file.limit(Keyword.DISTANCE));
    else length = Math.min(length, file.limit(Keyword.DISTANCE));
    return new VehicleType(
        id,
        vehicle.depot(),
        vehicle.capacity(),
        count,
        vehicle.fixedCost(),
        vehicle.distanceCost(),
        TimeWindow.ALWAYS,
        duration,
        length,
        problemType.equals("OVRP"),
        vehicleIds);
  }

  private List<Line> rows(Keyword section, Ids vehicles, String value) throws FileException {
    return file.has(section) ? file.get(section).rowsById(vehicles, value) : List.of();
  }

  private String onlyDepot() throws FileException {
    if (sites.depots().size() == 1) return sites.depots().get(0).id();
    throw file.get(Keyword.DEPOT_SECTION)
        .line()
        .fault("with several depots, listed vehicles need a VEHICLES_DEPOT_SECTION");
  }

  private String depot(Line row) throws FileException {
    String id = Integer.toString(row.count(row.words().get(1), "the depot"));
    if (sites.depots().stream().noneMatch(depot -> depot.id().equals(id)))
      throw row.fault("node " + id + " is no depot");
    return id;
  }

  private static double capacity(Line row) throws FileException {
    return row.limit(row.words().get(1), "the capacity");
  }

  private static double cost(Line row) throws FileException {
    return row.amount(row.words().get(1), "the cost");
  }
}
