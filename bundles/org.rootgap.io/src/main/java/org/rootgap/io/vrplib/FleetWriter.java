package org.rootgap.io.vrplib;

import static org.rootgap.io.text.Decimals.exact;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.rootgap.model.Instance;
import org.rootgap.model.RouteCount;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;

/**
 * Writes vehicle types as VRPLIB: by keywords if one plain type will do, else vehicle by vehicle.
 */
final class FleetWriter {
  private final Instance instance;
  private final VehicleType first;
  private final boolean plain;

  FleetWriter(Instance instance) throws IOException {
    this.instance = instance;
    first = instance.vehicleTypes().get(0);
    plain =
        instance.vehicleTypes().size() == 1
            && instance.depots().size() == 1
            && first.fixedCost() == 0
            && first.distanceCost() == 1;
    if (instance.routeCount().least() > 0) throw cannotHold("a least number of routes");
    if (!plain && instance.routeCount().most() != RouteCount.UNLIMITED)
      throw cannotHold("a limit on the routes of all vehicle types together");
    for (VehicleType type : instance.vehicleTypes()) {
      if (type.count().least() > 0) throw cannotHold("a least number of routes");
      if (!type.shift().equals(TimeWindow.ALWAYS)) throw cannotHold("shifts");
      if (type.maxDuration() != first.maxDuration()
          || type.maxLength() != first.maxLength()
          || type.endsAtLastCustomer() != first.endsAtLastCustomer()) {
        throw cannotHold("vehicle types with different limits on their routes");
      }
    }
  }

  static IOException cannotHold(String what) {
    return new IOException("VRPLIB cannot hold " + what);
  }

  boolean endsAtLastCustomer() {
    return first.endsAtLastCustomer();
  }

  void writeValues(Sections file) {
    int vehicles =
        plain ? Math.min(first.count().most(), instance.routeCount().most()) : vehicles().size();
    if (vehicles != RouteCount.UNLIMITED) file.value(Keyword.VEHICLES, Integer.toString(vehicles));
    if (plain) file.value(Keyword.CAPACITY, exact(first.capacity()));
    file.limit(Keyword.VEHICLES_MAX_DURATION, first.maxDuration());
    file.limit(Keyword.VEHICLES_MAX_DISTANCE, first.maxLength());
  }

  void writeSections(Sections file) {
    if (plain) return;
    List<VehicleType> vehicles = vehicles();
    Map<String, Integer> indexes = instance.siteIndexes();
    file.numbered(Keyword.CAPACITY_SECTION, vehicles, type -> exact(type.capacity()));
    file.numbered(
        Keyword.VEHICLES_DEPOT_SECTION, vehicles, type -> exact(indexes.get(type.depot()) + 1));
    file.numbered(Keyword.VEHICLES_FIXED_COST_SECTION, vehicles, type -> exact(type.fixedCost()));
    file.numbered(
        Keyword.VEHICLES_UNIT_DISTANCE_COST_SECTION, vehicles, type -> exact(type.distanceCost()));
  }

  private List<VehicleType> vehicles() {
    return SolNumbering.vehicles(instance);
  }
}
