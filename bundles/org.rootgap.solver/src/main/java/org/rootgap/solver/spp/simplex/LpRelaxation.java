package org.rootgap.solver.spp.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.rootgap.lp.LinearProgram.Method;
import org.rootgap.lp.LinearProgram.Outcome;
import org.rootgap.lp.LpEngine;
import org.rootgap.solver.search.Cheapest;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.spp.bound.Care;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.bound.Pair;
import org.rootgap.solver.spp.bound.Relaxation;
import org.rootgap.solver.spp.bound.Split;
import org.rootgap.solver.spp.bound.StrongBranching;
import org.rootgap.solver.spp.clique.CliqueSeparator;
import org.rootgap.solver.spp.clique.ConflictGraph;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;
import org.rootgap.solver.spp.matrix.Point;
import org.rootgap.solver.spp.matrix.Prices;
import org.rootgap.solver.spp.matrix.Row;

/**
 * The linear relaxation with clique cuts. The LP holds a core of columns and the rest are priced.
 * Its answers only steer: the bounds come from {@link Prices}, so a faulty engine costs time alone.
 */
public final class LpRelaxation implements Relaxation<Frame> {
  /** Pivots between looks at the stop signal and at the ceiling. */
  private static final int PIVOTS_AT_ONCE = 1000;

  /** The pivots that a child gets in strong branching. */
  private static final int TRIAL_PIVOTS = 60;

  /** Gives up on an engine that cycles. */
  private static final int MOST_CALLS = 1000;

  private static final int PENALTY_GROWTH = 16;
  private static final double MOST_PENALTY_IN_MEAN_COSTS = 1e5;

  /** A round of cuts that closes less of the gap is tailing off. */
  private static final double LEAST_GAIN = 0.01;

  private static final double LEAST_GAIN_AT_NODE = 0.1;

  private static final int MOST_ROUNDS = 300;

  private final Matrix matrix;
  private final Goal goal;
  private final boolean cutting;
  private final Tableau tableau;
  private final StrongBranching branching;
  private final double meanCost;

  /** The columns that a node hands on to its children. */
  private final int width;

  /** The relaxation of this matrix on an engine, with or without cuts. */
  public LpRelaxation(Matrix matrix, Goal goal, LpEngine engine, boolean cutting) {
    this.matrix = matrix;
    this.goal = goal;
    this.cutting = cutting;
    tableau = new Tableau(matrix, engine);
    branching = new StrongBranching(matrix, goal);
    meanCost = matrix.meanCost();
    width = 300 + 2 * matrix.rows();
  }

  @Override
  public Frame start(Domain domain) {
    int[] columns = domain.size() <= 8 * width ? domain.columns() : cheapestOfEachRow(domain);
    return new Frame(columns, matrix.sideRows(), 8 * meanCost, Optional.empty());
  }

  private int[] cheapestOfEachRow(Domain domain) {
    BitSet core = new BitSet();
    for (int row = 0; row < matrix.rows(); row++) {
      Cheapest cheapest = new Cheapest(width / matrix.rows());
      for (int column : domain.columnsOf(row))
        cheapest.offer(matrix.cost(column) / matrix.rowsOf(column).length, column);
      for (long column : cheapest.drain()) core.set((int) column);
    }
    return core.stream().toArray();
  }

  @Override
  public Optional<Estimate<Frame>> solve(
      Domain domain, Frame from, Care care, LongConsumer bounds) {
    tableau.load(from);
    Optional<Solved> solved = optimise(domain, bounds);
    int patience =
        !cutting
            ? 0
            : switch (care) {
              case UNCUT, DIVE -> 0;
              case NODE -> 1;
              case ROOT -> 3;
              case EXHAUSTIVE -> MOST_ROUNDS;
            };
    for (int round = 0; round < MOST_ROUNDS && patience > 0 && solved.isPresent(); round++) {
      Solved before = solved.get();
      ConflictGraph graph = ConflictGraph.around(before.point().columns(), domain, before.prices());
      List<Row> cuts = new CliqueSeparator(graph).separate(before.point(), 20 + matrix.rows() / 5);
      if (cuts.isEmpty()) break;
      tableau.addCliques(cuts);
      goal.cutsAdded(cuts.size());
      solved = optimise(domain, bounds);
      long was = before.prices().bound();
      long is = solved.map(after -> after.prices().bound()).orElse(Search.CLOSED);
      if (care.cutsRoot()) goal.cutRound(cuts.size(), was, is);
      double gap = Math.min((double) goal.ceiling() - was, meanCost);
      if ((double) is - was < (care == Care.NODE ? LEAST_GAIN_AT_NODE : LEAST_GAIN) * gap)
        patience--;
    }
    return solved.map(last -> handOn(domain, last));
  }

  private Estimate<Frame> handOn(Domain domain, Solved solved) {
    if (solved.point() != Point.EMPTY) tableau.trim(domain, solved.point(), width);
    return new Estimate<>(solved.prices(), solved.point(), tableau.frame());
  }

  /** Solves, prices and fixes until the LP's point is optimal among the living columns. */
  private Optional<Solved> optimise(Domain domain, LongConsumer bounds) {
    Method method = Method.DUAL;
    for (int call = 0; ; call++) {
      tableau.restrictTo(domain);
      Outcome outcome = tableau.solve(method, PIVOTS_AT_ONCE);
      goal.iterated();
      Prices prices = Prices.of(domain, tableau.duals());
      bounds.accept(prices.bound());
      goal.spend(1 + tableau.pivots());
      Point point = outcome == Outcome.OPTIMAL ? tableau.point() : Point.EMPTY;
      matrix.offer(point.rounded(), goal);
      if (!prices.fix(domain, goal.ceiling())) return Optional.empty();
      if (outcome == Outcome.PIVOT_LIMIT && call < MOST_CALLS) continue;
      if (outcome != Outcome.OPTIMAL || call >= MOST_CALLS)
        return Optional.of(new Solved(prices, Point.EMPTY));
      if (enterColumns(domain, prices) || raisePenalty()) method = Method.PRIMAL;
      else if (!Arrays.stream(point.columns()).allMatch(domain::has)) method = Method.DUAL;
      else return Optional.of(new Solved(prices, point));
    }
  }

  private boolean enterColumns(Domain domain, Prices prices) {
    BitSet present = new BitSet();
    for (int column : tableau.columns()) present.set(column);
    double noise = tableau.tolerance();
    int[] entering =
        prices.cheapest(
            domain,
            width / 2,
            column ->
                !present.get(column) && (prices.reduced(column) < -noise || domain.forces(column)));
    if (entering.length > 0) tableau.addColumns(entering);
    return entering.length > 0;
  }

  private boolean raisePenalty() {
    boolean raise =
        tableau.penalty() < MOST_PENALTY_IN_MEAN_COSTS * meanCost && tableau.usesArtificials();
    if (raise) tableau.setPenalty(PENALTY_GROWTH * tableau.penalty());
    return raise;
  }

  @Override
  public Split split(Domain domain, Estimate<Frame> estimate, int depth) {
    List<Pair> pairs = Pair.openIn(estimate.point(), domain);
    return branching
        .choose(
            domain,
            pairs,
            depth,
            estimate.prices().bound(),
            child -> trial(child, estimate.state()))
        .orElseGet(() -> Split.onAnyColumn(domain, estimate));
  }

  private double trial(Domain child, Frame parent) {
    tableau.load(parent);
    tableau.restrictTo(child);
    tableau.solve(Method.DUAL, TRIAL_PIVOTS);
    goal.spend(1 + tableau.pivots());
    return tableau.objective();
  }

  @Override
  public void close() {
    tableau.close();
  }

  private record Solved(Prices prices, Point point) {}
}
