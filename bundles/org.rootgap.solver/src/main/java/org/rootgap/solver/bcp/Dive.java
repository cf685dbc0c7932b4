package org.rootgap.solver.bcp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.Master;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.VertexSet;
import org.rootgap.solver.bcp.work.TooHeavy;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.search.NodeBound;

/**
 * A primal heuristic: on a copy of a node, fixes a route of the LP, prices roughly for the other
 * customers, and does so again. It fills vehicles better than annealing can, and gives no bound.
 */
final class Dive {
  private static final double NEARLY_WHOLE = 0.8;

  /** So that dives from one node differ, a route's appeal is lowered by up to this share. */
  private static final double NOISE = 0.2;

  private final Tools tools;
  private final Network network;
  private final Master master;
  private final ColumnGeneration generation;
  private final Set<Column> fixed = new HashSet<>();
  private VertexSet served;
  private long work;

  /**
   * What a dive leaves.
   *
   * @param last the LP's solution where it became a plan, or dearer than the best one
   * @param routes those that could be driven, from all the solutions on the way
   */
  record Outcome(Fractional last, Set<Column> routes, long work) {}

  private Dive(Tools tools, Master master, Node node) {
    this.tools = tools;
    this.master = master;
    network = tools.network();
    generation =
        new ColumnGeneration(tools, master, NodeBound.from(0), node.duals(), done -> work += done);
    served = VertexSet.of(network.size());
  }

  static Outcome from(Node node, Tools tools) {
    try (Master master =
        new Master(tools.network(), tools.search(), tools.engine(), node.master())) {
      return new Dive(tools, master, node).descend(node.space());
    }
  }

  private Outcome descend(RouteSpace whole) {
    Set<Column> routes = new LinkedHashSet<>();
    RouteSpace space = whole;
    master.solve();
    Fractional solution = master.solution();
    while (master.value() <= tools.search().ceiling() && fixMore(solution)) {
      master.removeColumns(route -> route.visited().overlap(served) > 0 && !fixed.contains(route));
      space = space.without(new Robust.Entries(served), network);
      try {
        generation.priceOutRoughly(space);
      } catch (TooHeavy heavy) {
        break;
      }
      solution = master.solution();
      solution.columns().stream().filter(this::isDrivable).forEach(routes::add);
    }
    return new Outcome(solution, routes, work);
  }

  /**
   * Fixes the routes that are nearly whole, and one more. Dear routes go first, since what is left
   * over is cheap to serve if it lies near the depot. Returns false if there is none.
   */
  private boolean fixMore(Fractional solution) {
    List<Column> routes = solution.columns();
    double[] appeal = new double[routes.size()];
    for (int index = 0; index < appeal.length; index++) {
      double value = solution.values()[index];
      if (value > NEARLY_WHOLE) fix(routes.get(index));
      appeal[index] =
          value * Math.sqrt(routes.get(index).cost()) * (1 - tools.random().nextDouble(NOISE));
    }
    for (int index :
        IntStream.range(0, appeal.length)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -appeal[place]))
            .toList()) {
      if (fix(routes.get(index))) return true;
    }
    return false;
  }

  private boolean fix(Column route) {
    if (route.visited().overlap(served) > 0 || !isDrivable(route)) return false;
    fixed.add(route);
    served =
        VertexSet.of(
            network.size(),
            fixed.stream().flatMapToInt(each -> Arrays.stream(each.stops())).toArray());
    return true;
  }

  private boolean isDrivable(Column route) {
    return route.isElementary()
        && network
            .vehicles()
            .get(route.vehicle())
            .limits()
            .allows(route.stops(), route.stops().length);
  }
}
