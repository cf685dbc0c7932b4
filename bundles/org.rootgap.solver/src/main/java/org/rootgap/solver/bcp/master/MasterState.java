package org.rootgap.solver.bcp.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rootgap.lp.LinearProgram;
import org.rootgap.model.RouteCount;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Vehicle;

/**
 * All that is needed to set a master up again, on any thread.
 *
 * @param basis fits exactly these rows and columns
 */
public record MasterState(
    List<Row> rows, List<Column> columns, Optional<LinearProgram.Basis> basis) {
  /** A master with these rows and columns, not yet solved. */
  public static MasterState fresh(List<Row> rows, List<Column> columns) {
    return new MasterState(rows, columns, Optional.empty());
  }

  /** The rows that limit the numbers of routes. */
  public static List<Row> fleetRows(Network network) {
    List<Row> rows = new ArrayList<>();
    RouteCount all = network.routeCount();
    int least = Math.max(all.least(), network.routesFor(network.totalDemand()));
    if (network.vehicles().size() == 1) {
      least = Math.max(least, network.vehicles().get(0).count().least());
    } else {
      for (Vehicle vehicle : network.vehicles()) {
        limit(
            new Robust.Routes(vehicle.index()),
            vehicle.count().least(),
            vehicle.count().most(),
            network,
            rows);
      }
    }
    limit(Robust.Routes.ALL, least, all.most(), network, rows);
    return rows;
  }

  private static void limit(Quantity routes, int least, int most, Network network, List<Row> rows) {
    if (least == most) {
      rows.add(Row.rule(routes, Row.Sense.EXACTLY, least));
      return;
    }
    if (least > 0) rows.add(Row.rule(routes, Row.Sense.AT_LEAST, least));
    if (most < network.customers()) rows.add(Row.rule(routes, Row.Sense.AT_MOST, most));
  }
}
