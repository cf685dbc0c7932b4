package org.rootgap.solver.bcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rootgap.solver.bcp.enumeration.Inspection;
import org.rootgap.solver.bcp.enumeration.RoutePool;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.bcp.master.Quantity;
import org.rootgap.solver.bcp.pricing.Graph;
import org.rootgap.solver.bcp.pricing.Level;
import org.rootgap.solver.bcp.pricing.Marks;
import org.rootgap.solver.bcp.pricing.Neighbourhoods;
import org.rootgap.solver.bcp.pricing.Priced;
import org.rootgap.solver.network.Network;

/** The routes that a node may still use, and how to price them. Immutable. */
sealed interface RouteSpace {
  /**
   * @throws TooHeavy if labelling runs out of room or work
   */
  Priced price(Duals duals, Level level, Tools tools);

  /** This space less the routes that count towards a quantity, as far as they can be told apart. */
  RouteSpace without(Quantity forbidden, Network network);

  /** The ng-routes of a graph for each vehicle type. */
  record Relaxed(List<Graph> graphs, Neighbourhoods neighbourhoods) implements RouteSpace {
    @Override
    public Priced price(Duals duals, Level level, Tools tools) {
      Marks marks = marks(duals);
      List<Column> columns = new ArrayList<>();
      long[] least = new long[graphs.size()];
      for (int vehicle = 0; vehicle < least.length; vehicle++) {
        least[vehicle] = tools.labelling().price(graphs.get(vehicle), marks, duals, level, columns);
      }
      return new Priced(columns, least);
    }

    @Override
    public RouteSpace without(Quantity forbidden, Network network) {
      return new Relaxed(
          graphs.stream().map(graph -> graph.without(forbidden)).toList(), neighbourhoods);
    }

    /**
     * A space without those of these routes that break a limit or have a cycle, as far as ng sets
     * of this size can forbid it. Empty if it would be no smaller.
     */
    Optional<Relaxed> forbidding(List<Column> routes, int mostNg) {
      List<Graph> limited = new ArrayList<>(graphs);
      boolean broken = false;
      for (Column route : routes) {
        Graph graph = limited.get(route.vehicle());
        limited.set(route.vehicle(), graph.forbidding(route.stops()));
        broken |= limited.get(route.vehicle()) != graph;
      }
      Optional<Neighbourhoods> grown = neighbourhoods.forbidding(routes, mostNg);
      return grown.isEmpty() && !broken
          ? Optional.empty()
          : Optional.of(new Relaxed(limited, grown.orElse(neighbourhoods)));
    }

    /** Whether the route has no forbidden cycle, and breaks no limit that labels track. */
    boolean allows(Column column) {
      return neighbourhoods.allow(column) && graphs.get(column.vehicle()).allows(column.stops());
    }

    Marks marks(Duals duals) {
      return new Marks(graphs.get(0).vehicle().size(), neighbourhoods, duals);
    }

    boolean holds(Column column) {
      return allows(column) && graphs.get(column.vehicle()).holds(column.stops());
    }
  }

  /** Enumerated routes. Pricing them is exact at every level. */
  record Listed(RoutePool pool) implements RouteSpace {
    private static final int COLUMNS_PER_CALL = 200;

    @Override
    public Priced price(Duals duals, Level level, Tools tools) {
      return new Inspection(tools.network(), pool, duals, tools.parts()).price(COLUMNS_PER_CALL);
    }

    @Override
    public RouteSpace without(Quantity forbidden, Network network) {
      return new Listed(pool.filter(route -> forbidden.of(pool.column(network, route)) == 0));
    }
  }
}
