package org.rootgap.io.vrplib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rootgap.model.Instance;
import org.rootgap.model.Site;
import org.rootgap.model.VehicleType;

/**
 * How a .sol file numbers customers and routes. Where all ids are whole numbers, a customer is its
 * id less 1, or its id itself if a site has the id 0. Otherwise it is its place among the sites,
 * from 0 with the depots first.
 */
final class SolNumbering {
  private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");

  private final List<Site> sites;
  private final Map<String, Integer> places;
  private final boolean byId;
  private final int offset;

  SolNumbering(Instance instance) {
    sites = instance.sites();
    places = instance.siteIndexes();
    byId = sites.stream().allMatch(site -> WHOLE.matcher(site.id()).matches());
    offset = places.containsKey("0") ? 0 : 1;
  }

  /**
   * The type of each vehicle: route k belongs to the k-th. They are in the order of their ids where
   * those are 1, 2, 3 and so on; otherwise type after type, with no more of one than can be used.
   */
  static List<VehicleType> vehicles(Instance instance) {
    Map<String, VehicleType> typeOfId = new HashMap<>();
    List<VehicleType> typeAfterType = new ArrayList<>();
    boolean allListed = true;
    for (VehicleType type : instance.vehicleTypes()) {
      type.vehicleIds().forEach(id -> typeOfId.put(id, type));
      allListed &= type.vehicleIds().size() == type.count().most();
      typeAfterType.addAll(
          Collections.nCopies(Math.min(type.count().most(), instance.customers().size()), type));
    }
    List<VehicleType> listed =
        IntStream.rangeClosed(1, typeOfId.size())
            .mapToObj(id -> typeOfId.get(Integer.toString(id)))
            .toList();
    return allListed && !listed.contains(null) ? listed : typeAfterType;
  }

  int numberOf(String id) {
    return byId ? Integer.parseInt(id) - offset : places.get(id);
  }

  /** The id that a number stands for. The checker reports one that is no customer's. */
  String idOf(int number) {
    if (byId) return Long.toString((long) number + offset);
    return number < sites.size() ? sites.get(number).id() : "number " + number;
  }
}
