package org.rootgap.ui.session;

import java.util.List;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.Instance;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.Site;

/** Tells whether two instances pose the same problem, so that a bound for one holds for both. */
public final class Scenarios {
  private Scenarios() {}

  /** Whether the two differ in nothing but names, and in places that give no distances. */
  public static boolean same(Instance one, Instance other) {
    if (one == other) return true;
    if (!one.vehicleTypes().equals(other.vehicleTypes())
        || !one.routeCount().equals(other.routeCount())
        || !one.travel().equals(other.travel())) {
      return false;
    }
    boolean placesMatter = !(one.travel() instanceof MatrixTravel);
    List<Site> sites = one.sites();
    List<Site> others = other.sites();
    if (sites.size() != others.size()) return false;
    for (int index = 0; index < sites.size(); index++) {
      Site site = sites.get(index);
      Site twin = others.get(index);
      if (!asksTheSame(site, twin)) return false;
      if (placesMatter && !site.location().equals(twin.location())) return false;
    }
    return true;
  }

  private static boolean asksTheSame(Site site, Site twin) {
    if (!site.id().equals(twin.id()) || !site.window().equals(twin.window())) return false;
    if (site instanceof Customer customer && twin instanceof Customer second) {
      return customer.demand() == second.demand() && customer.service() == second.service();
    }
    return site instanceof Depot && twin instanceof Depot;
  }
}
