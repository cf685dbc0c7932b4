package org.rootgap.solver.bcp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rootgap.solver.bcp.cuts.Rank1Cut;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.network.Trip;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.spp.Pool;

/** Hands listed routes to the set partitioning solver. */
final class Finisher {
  private static final long WORK_PER_PIVOT_AND_ROW = 700;

  private final Tools tools;
  private final List<Column> routes;
  private final List<Row> rows;
  private boolean rejected;
  private long work;

  /** For elementary routes of a node with these duals. Only the rows that matter there are kept. */
  Finisher(Tools tools, List<Column> routes, Duals duals) {
    this.tools = tools;
    this.routes = routes;
    rows =
        IntStream.range(0, duals.rows().size())
            .filter(row -> duals.ofRow(row) != 0 || !duals.rows().get(row).isCut())
            .mapToObj(row -> Rank1Cut.withFullMemory(duals.rows().get(row), tools.network().size()))
            .toList();
  }

  /**
   * Offers the plans that it finds within about so much work, and returns a bound on those of these
   * routes.
   */
  long solve(long mostWork) {
    Search search = tools.search();
    int customers = tools.network().customers();
    Pool pool =
        new Pool(
            customers,
            routes.stream().mapToLong(Column::cost).toArray(),
            routes.stream()
                .map(route -> Arrays.stream(route.stops()).map(stop -> stop - 1).sorted().toArray())
                .toArray(int[][]::new),
            rows.stream().map(this::sideRow).toList());
    long pivots = mostWork / WORK_PER_PIVOT_AND_ROW / (customers + rows.size());

    Pool.Outcome outcome =
        search
            .tally()
            .timed(
                "partitioning",
                () ->
                    pool.solve(
                        tools.engine(), search::ceiling, this::offer, search::stopped, pivots));

    work = outcome.work() * WORK_PER_PIVOT_AND_ROW * (customers + rows.size());
    return rejected ? 0 : outcome.bound();
  }

  /** The work that the last solve took. */
  long work() {
    return work;
  }

  /** The solver prunes by its own best solution, so its bound is void unless that is a plan too. */
  private void offer(int[] chosen) {
    List<Trip> trips = Arrays.stream(chosen).mapToObj(route -> routes.get(route).trip()).toList();
    long cost = Arrays.stream(chosen).mapToLong(route -> routes.get(route).cost()).sum();
    tools.search().offer(tools.network().plan(trips));
    rejected |= !tools.search().prunes(cost);
  }

  private Pool.SideRow sideRow(Row row) {
    int[] amounts = routes.stream().mapToInt(row.quantity()::of).toArray();
    return new Pool.SideRow(
        row.sense() == Row.Sense.AT_MOST ? Long.MIN_VALUE : row.side(),
        row.sense() == Row.Sense.AT_LEAST ? Long.MAX_VALUE : row.side(),
        IntStream.range(0, amounts.length).filter(route -> amounts[route] != 0).toArray(),
        Arrays.stream(amounts).filter(amount -> amount != 0).toArray());
  }
}
