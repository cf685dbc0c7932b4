package org.rootgap.solver.bcp;

import java.util.List;
import java.util.Optional;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.Master;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.bcp.work.TooHeavy;
import org.rootgap.solver.search.NodeBound;

/** One node's master and routes, which are changed together and priced out. */
final class Relaxation {
  private final Tools tools;
  private final Master master;
  private final ColumnGeneration generation;
  private final NodeBound bound;
  private RouteSpace space;

  /** Whether labels have once failed to fit with the cuts that burden them. */
  private boolean overburdened;

  Relaxation(Tools tools, Master master, Node node, NodeBound bound) {
    this.tools = tools;
    this.master = master;
    this.bound = bound;
    generation =
        new ColumnGeneration(tools, master, bound, node.duals(), tools.sidelines()::keepUpWith);
    space = node.space();
  }

  Master master() {
    return master;
  }

  ColumnGeneration generation() {
    return generation;
  }

  RouteSpace space() {
    return space;
  }

  long bound() {
    return bound.get();
  }

  boolean isListed() {
    return space instanceof RouteSpace.Listed;
  }

  /** Whether it takes no more cuts that labels must keep track of. */
  boolean isOverburdened() {
    return overburdened && !isListed();
  }

  void noteOverburdened() {
    overburdened = true;
  }

  /** Takes other routes, to which the master has been fitted. */
  void use(RouteSpace routes) {
    space = routes;
  }

  void impose(Row branch) {
    master.addRows(List.of(branch));
    if (branch.forbids()) space = space.without(branch.quantity(), tools.network());
    audit(Audit.Step.BRANCHED);
  }

  /** Prices out; if the labels do not fit in memory, without the cuts that burden them. */
  void priceOut(Precision precision) {
    try {
      generation.priceOut(space, precision, Long.MAX_VALUE);
    } catch (TooHeavy heavy) {
      List<Row> rows = master.rows();
      master.removeRows(row -> !(rows.get(row).quantity() instanceof Robust));
      overburdened = true;
      generation.priceOut(space, precision, Long.MAX_VALUE);
    }
  }

  /**
   * Routes without those of the solution that break a limit or have a cycle, as far as ng sets of
   * this size can forbid it. Empty if there would be no fewer.
   */
  Optional<RouteSpace.Relaxed> stricter(Fractional solution, int mostNg) {
    return space instanceof RouteSpace.Relaxed relaxed
        ? relaxed.forbidding(solution.columns(), mostNg)
        : Optional.empty();
  }

  void narrowTo(RouteSpace.Relaxed stricter) {
    space = stricter;
    master.removeColumns(column -> !stricter.allows(column));
    audit(Audit.Step.GREW_NG_SETS);
  }

  /** Narrows to the {@linkplain #stricter stricter} routes, and returns whether there are any. */
  boolean forbidFalseRoutes(int mostNg) {
    Optional<RouteSpace.Relaxed> stricter = stricter(master.solution(), mostNg);
    stricter.ifPresent(this::narrowTo);
    return stricter.isPresent();
  }

  void audit(Audit.Step step) {
    tools.settings().audit().after(step, tools, master.rows(), space, bound.get());
  }
}
