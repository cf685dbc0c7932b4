package org.rootgap.solver.spp;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.spp.bound.Care;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.bound.Relaxation;
import org.rootgap.solver.spp.bound.Split;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;
import org.rootgap.solver.spp.matrix.Prices;
import org.rootgap.solver.spp.primal.Annealing;
import org.rootgap.solver.spp.primal.Backtracking;
import org.rootgap.solver.spp.primal.Dive;

/** The work at a node, the same for every relaxation: reduce, bound, look for a plan, and split. */
final class BranchAndCut<S> {
  private final Matrix matrix;
  private final Goal goal;
  private final Relaxation<S> relaxation;
  private final Techniques techniques;
  private long nodes;

  BranchAndCut(Matrix matrix, Goal goal, Relaxation<S> relaxation, Techniques techniques) {
    this.matrix = matrix;
    this.goal = goal;
    this.relaxation = relaxation;
    this.techniques = techniques;
  }

  /**
   * Returns the node's children.
   *
   * @param bounds takes each valid bound of the node, and {@link Search#CLOSED} once it is done
   */
  List<Node<S>> solve(Node<S> node, LongConsumer bounds) {
    goal.spend(1);
    Domain domain = new Domain(matrix, node.columns());
    Optional<Estimate<S>> estimate = Optional.empty();
    if (domain.propagate() && isOpen(domain)) {
      estimate =
          node.depth() == 0
              ? solveRoot(domain, bounds)
              : bound(
                  domain, node.from().orElseGet(() -> relaxation.start(domain)), Care.NODE, bounds);
    }
    if (estimate.isEmpty()) {
      bounds.accept(Search.CLOSED);
      return List.of();
    }
    if (techniques.rootOnly()) return List.of();
    Split split = relaxation.split(domain, estimate.get(), node.depth());
    assert split.isProper();
    return List.of(
        child(domain, split.first(), estimate.get(), node),
        child(domain, split.second(), estimate.get(), node));
  }

  private Optional<Estimate<S>> solveRoot(Domain domain, LongConsumer bounds) {
    Optional<Estimate<S>> uncut = bound(domain, relaxation.start(domain), Care.UNCUT, bounds);
    if (uncut.isEmpty()) bounds.accept(Search.CLOSED);
    goal.relaxed();
    Care care = techniques.rootOnly() ? Care.EXHAUSTIVE : Care.ROOT;
    return uncut.flatMap(first -> bound(domain, first.state(), care, bounds));
  }

  /** Empty if the node is done. */
  private Optional<Estimate<S>> bound(Domain domain, S from, Care care, LongConsumer bounds) {
    Optional<Estimate<S>> estimate = relaxation.solve(domain, from, care, bounds);
    if (estimate.isEmpty()) return estimate;
    matrix.offer(estimate.get().point().rounded(), goal);
    if (techniques.heuristics()) lookForPlans(domain, estimate.get(), care);
    return estimate.filter(known -> known.prices().fix(domain, goal.ceiling()) && isOpen(domain));
  }

  private void lookForPlans(Domain domain, Estimate<S> estimate, Care care) {
    Prices prices = estimate.prices();
    if (care == Care.NODE) {
      Backtracking.run(domain, prices, goal, 64 + 4 * matrix.rows(), 200_000);
      // Ever more seldom: at the nodes whose count is a square.
      long root = Math.round(Math.sqrt(++nodes));
      if (root * root == nodes && root % 3 == 0) Dive.run(relaxation, domain, estimate, goal);
      return;
    }
    for (int perRow = 2; perRow <= 128 && !goal.prunes(prices.bound()); perRow *= 4) {
      Backtracking.run(domain, prices, goal, perRow * matrix.rows(), 2_000_000);
      goal.spend(1);
      if (perRow * matrix.rows() >= domain.size()) break;
    }
    if (!care.cutsRoot()) return;
    Annealing.of(matrix, goal, techniques.seed())
        .ifPresent(annealing -> annealing.run(prices.bound()));
    if (!goal.prunes(prices.bound())) Dive.run(relaxation, domain, estimate, goal);
  }

  /** Whether a choice is left. If none is, offers the one partition. */
  private boolean isOpen(Domain domain) {
    if (!domain.isDecided()) return true;
    matrix.offer(domain.columns(), goal);
    return false;
  }

  private Node<S> child(Domain domain, int[] lost, Estimate<S> estimate, Node<S> parent) {
    BitSet columns = domain.asSet();
    for (int column : lost) columns.clear(column);
    return new Node<>(columns, Optional.of(estimate.state()), parent.depth() + 1);
  }
}
