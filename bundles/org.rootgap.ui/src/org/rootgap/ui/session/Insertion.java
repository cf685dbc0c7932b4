package org.rootgap.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.Route;
import org.rootgap.model.VehicleType;

/** Finds where in a route a customer makes the shortest detour. */
final class Insertion {
  private final Instance instance;
  private final Legs legs;
  private final Map<String, Integer> indexes;

  Insertion(Instance instance) {
    this.instance = instance;
    legs = instance.legs();
    indexes = instance.siteIndexes();
  }

  Route into(Route route, List<String> customers) {
    List<String> stops = new ArrayList<>(route.stops());
    for (String customer : customers) {
      int place =
          instance
              .vehicleType(route.vehicleType())
              .map(type -> cheapestPlace(type, stops, customer))
              .orElse(stops.size());
      stops.add(place, customer);
    }
    return new Route(route.vehicleType(), stops);
  }

  private int cheapestPlace(VehicleType type, List<String> stops, String customer) {
    int cheapest = stops.size();
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place <= stops.size(); place++) {
      boolean last = place == stops.size();
      String before = place == 0 ? type.depot() : stops.get(place - 1);
      String after = last ? type.depot() : stops.get(place);
      double detour = distance(before, customer);
      if (!last || !type.endsAtLastCustomer()) {
        detour += distance(customer, after) - distance(before, after);
      }
      if (detour < least) {
        least = detour;
        cheapest = place;
      }
    }
    return cheapest;
  }

  private double distance(String from, String to) {
    return legs.distance(indexes.get(from), indexes.get(to));
  }
}
