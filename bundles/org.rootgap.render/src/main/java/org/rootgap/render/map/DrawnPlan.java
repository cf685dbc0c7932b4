package org.rootgap.render.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.rootgap.model.check.PlanReport;
import org.rootgap.model.check.RouteReport;
import org.rootgap.model.check.Violation;

/** A plan's routes as paths through the sites of a layout. */
final class DrawnPlan {
  static final int NO_ROUTE = -1;

  private final PlanReport report;
  private final boolean outOfDate;

  /** paths[r] lists route r's sites from its depot, and back to it unless the route ends away. */
  private final int[][] paths;

  private final int[] routeOfSite;
  private final BitSet faulty = new BitSet();

  /** The report must be about the layout's instance. */
  DrawnPlan(SiteLayout layout, PlanReport report, boolean outOfDate) {
    this.report = report;
    this.outOfDate = outOfDate;
    paths = report.routes().stream().map(route -> path(layout, route)).toArray(int[][]::new);
    routeOfSite = new int[layout.size()];
    Arrays.fill(routeOfSite, NO_ROUTE);
    for (int route = 0; route < paths.length; route++) {
      for (int site : paths[route]) {
        if (site >= layout.depots()) routeOfSite[site] = route;
      }
    }
    List<String> atFault =
        report.violations().stream().map(Violation::site).flatMap(site -> site.stream()).toList();
    for (int site : layout.indexes(atFault)) faulty.set(site);
  }

  static DrawnPlan none(SiteLayout layout) {
    return new DrawnPlan(layout, new PlanReport(0, List.of(), List.of()), false);
  }

  PlanReport report() {
    return report;
  }

  boolean isOutOfDate() {
    return outOfDate;
  }

  int routes() {
    return paths.length;
  }

  int[] path(int route) {
    return paths[route];
  }

  int routeOf(int site) {
    return routeOfSite[site];
  }

  /** Whether a broken rule names this site. */
  boolean isFaulty(int site) {
    return faulty.get(site);
  }

  boolean hasFaultySites() {
    return !faulty.isEmpty();
  }

  private static int[] path(SiteLayout layout, RouteReport route) {
    if (route.visits().isEmpty()) return new int[0];
    String depot = route.depot().id();
    Stream<String> out =
        Stream.concat(Stream.of(depot), route.visits().stream().map(v -> v.customer().id()));
    Stream<String> home = route.type().endsAtLastCustomer() ? Stream.empty() : Stream.of(depot);
    return layout.indexes(Stream.concat(out, home).toList());
  }
}
