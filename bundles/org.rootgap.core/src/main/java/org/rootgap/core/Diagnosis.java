package org.rootgap.core;

import static org.rootgap.model.Numbers.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.RouteCount;
import org.rootgap.model.VehicleType;
import org.rootgap.model.check.PlanChecker;

/** Quick proofs that an instance has no plan, each with a reason that the user can act on. */
public final class Diagnosis {
  private Diagnosis() {}

  /** Why there can be no plan. Empty does not mean that there is one. */
  public static Optional<String> infeasibility(Instance instance) {
    List<VehicleType> usable =
        instance.vehicleTypes().stream().filter(type -> type.count().most() > 0).toList();
    return conflictingCounts(instance)
        .or(() -> noVehicles(instance, usable))
        .or(() -> oversizedDemand(instance, usable))
        .or(() -> fleetTooSmall(instance, usable));
  }

  private static Optional<String> conflictingCounts(Instance instance) {
    List<RouteCount> counts = instance.vehicleTypes().stream().map(VehicleType::count).toList();
    long least =
        Math.max(instance.routeCount().least(), counts.stream().mapToLong(RouteCount::least).sum());
    long most =
        Math.min(instance.routeCount().most(), counts.stream().mapToLong(RouteCount::most).sum());
    if (least > most)
      return Optional.of(
          "At least " + least + " routes are required, and at most " + most + " are allowed");
    int customers = instance.customers().size();
    if (least <= customers) return Optional.empty();
    return Optional.of(
        "The least number of routes, "
            + least
            + ", is more than the number of customers, "
            + customers);
  }

  private static Optional<String> noVehicles(Instance instance, List<VehicleType> usable) {
    boolean none = usable.isEmpty() || instance.routeCount().most() == 0;
    return none && !instance.customers().isEmpty()
        ? Optional.of("There is no vehicle to serve the customers")
        : Optional.empty();
  }

  private static Optional<String> oversizedDemand(Instance instance, List<VehicleType> usable) {
    double largest = usable.stream().mapToDouble(VehicleType::capacity).max().orElse(0);
    return instance.customers().stream()
        .filter(customer -> customer.demand() > largest + PlanChecker.TOLERANCE)
        .findFirst()
        .map(
            customer ->
                "Customer "
                    + customer.id()
                    + " has a demand of "
                    + text(customer.demand())
                    + ", and no vehicle holds more than "
                    + text(largest));
  }

  private static Optional<String> fleetTooSmall(Instance instance, List<VehicleType> usable) {
    int vehicles = 0;
    double room = 0;
    for (VehicleType type :
        usable.stream()
            .sorted(Comparator.comparingDouble(VehicleType::capacity).reversed())
            .toList()) {
      int taken = Math.min(type.count().most(), instance.routeCount().most() - vehicles);
      if (taken > 0) room += taken * type.capacity();
      vehicles += taken;
    }
    double demand = instance.customers().stream().mapToDouble(Customer::demand).sum();
    if (demand <= room * (1 + 1e-12) + vehicles * PlanChecker.TOLERANCE) return Optional.empty();
    return Optional.of(
        "The demands add up to "
            + text(demand)
            + ", and the whole fleet of "
            + vehicles
            + " holds "
            + text(room));
  }
}
