package org.rootgap.solver.bcp.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.lp.LinearProgram;
import org.rootgap.lp.LpEngine;
import org.rootgap.lp.LpVector;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.search.Search;

/**
 * The LP of the flow model, on the legs that pricing has brought in. Its first column meets every
 * row alone at a prohibitive cost, so it is always feasible.
 */
final class FlowLp implements AutoCloseable {
  private static final int FIRST_NEIGHBOURS = 6;
  private static final int PIVOTS_PER_CALL = 300;
  private static final int MOST_CALLS = 300;
  private static final double UNITS_PER_LEG = 10;

  private final FlowModel model;
  private final Search search;
  private final LinearProgram lp;
  private final double halfTicksPerUnit;
  private final List<Leg> legs = new ArrayList<>();
  private final Set<Leg> known = new HashSet<>();
  private List<Limit> limits = List.of();
  private LinearProgram.Method method = LinearProgram.Method.DUAL;
  private long work;

  /** What pricing found: a safe bound in ticks, and whether the LP lacked no leg. */
  record Priced(long bound, boolean complete) {}

  FlowLp(FlowModel model, Search search, LpEngine engine) {
    this.model = model;
    this.search = search;
    halfTicksPerUnit = 2 * model.network.usualLeg() / UNITS_PER_LEG;
    lp = engine.newProgram();
    int side = model.stopSide();
    lp.addRows(
        Collections.nCopies(model.stopRows(), LpVector.row(side, side, new int[0], new double[0])));
    double prohibitive = 10.0 * (search.ceiling() + model.network.usualLeg()) / halfTicksPerUnit;
    lp.addColumns(
        List.of(
            LpVector.column(
                prohibitive,
                IntStream.range(0, model.stopRows()).toArray(),
                filled(model.stopRows(), side))));
    addLegs(model.firstLegs(FIRST_NEIGHBOURS));
  }

  /** The effort so far, in the units of labelling's. */
  long work() {
    return work;
  }

  void add(List<Limit> added) {
    lp.addRows(added.stream().map(this::row).toList());
    limits = Stream.concat(limits.stream(), added.stream()).toList();
    method = LinearProgram.Method.DUAL;
  }

  void remove(Predicate<Limit> unwanted) {
    int[] removed =
        IntStream.range(0, limits.size())
            .filter(index -> unwanted.test(limits.get(index)))
            .toArray();
    lp.deleteRows(Arrays.stream(removed).map(index -> index + model.stopRows()).toArray());
    limits =
        IntStream.range(0, limits.size())
            .filter(index -> Arrays.binarySearch(removed, index) < 0)
            .mapToObj(limits::get)
            .toList();
  }

  /** Returns whether the engine reached the optimum. */
  boolean solve() {
    LinearProgram.Outcome outcome = LinearProgram.Outcome.PIVOT_LIMIT;
    for (int call = 0; call < MOST_CALLS && outcome == LinearProgram.Outcome.PIVOT_LIMIT; call++)
      outcome = pivot(PIVOTS_PER_CALL);
    return outcome == LinearProgram.Outcome.OPTIMAL;
  }

  /** About how many ticks one more row would add, after so many pivots. The solution is lost. */
  double gainFrom(Limit limit, double value, int pivots) {
    LinearProgram.Basis basis = lp.basis();
    add(List.of(limit));
    pivot(pivots);
    double gain = value() - value;
    remove(other -> other == limit);
    lp.restore(basis);
    return gain;
  }

  /** The LP's value in ticks, which is no bound. */
  double value() {
    return lp.objective() * halfTicksPerUnit / 2;
  }

  FlowPoint solution() {
    double[] values = lp.values();
    Map<Leg, Double> flows = new LinkedHashMap<>();
    for (int index = 0; index < legs.size(); index++) {
      if (values[index + 1] > Fractional.TOLERANCE) flows.put(legs.get(index), values[index + 1]);
    }
    return new FlowPoint(flows, values[0] > Fractional.TOLERANCE);
  }

  /** Prices every leg, and brings in the best of those that the LP lacks. */
  Priced price() {
    record Wanted(Leg leg, long reducedCost) {}
    double[] guesses = Arrays.stream(lp.duals()).map(dual -> dual * halfTicksPerUnit).toArray();
    List<Wanted> wanted = new ArrayList<>();
    long bound =
        new FlowDuals(model, limits, guesses)
            .bound(
                (leg, cost) -> {
                  if (cost < -1e-7 * halfTicksPerUnit && !known.contains(leg))
                    wanted.add(new Wanted(leg, cost));
                });
    int size = model.network.size();
    work += (long) size * size * (model.directed ? 2 : 1) * (5 + limits.size() / 16);
    addLegs(
        wanted.stream()
            .sorted(Comparator.comparingLong(Wanted::reducedCost))
            .limit(size)
            .map(Wanted::leg)
            .toList());
    return new Priced(bound, wanted.isEmpty());
  }

  @Override
  public void close() {
    lp.close();
  }

  private LinearProgram.Outcome pivot(int most) {
    search.checkStop();
    LinearProgram.Outcome outcome = lp.solve(method, most);
    work +=
        (lp.pivots() + 20L)
            * (legs.size() * (8L + limits.size() / 4) + 40L * (model.stopRows() + limits.size()));
    return outcome;
  }

  private void addLegs(List<Leg> added) {
    if (added.isEmpty()) return;
    lp.addColumns(added.stream().map(this::column).toList());
    for (Leg leg : added) {
      legs.add(leg);
      known.add(leg);
    }
    if (!limits.isEmpty()) method = LinearProgram.Method.PRIMAL;
  }

  private LpVector column(Leg leg) {
    IntStream.Builder rows = IntStream.builder();
    if (leg.from() > 0) rows.add(model.leavingRow(leg.from()));
    if (leg.to() > 0) rows.add(model.arrivingRow(leg.to()));
    for (int index = 0; index < limits.size(); index++) {
      if (limits.get(index).support().counts(leg.from(), leg.to()))
        rows.add(model.stopRows() + index);
    }
    int[] index = rows.build().toArray();
    return new LpVector(
        model.cost(leg.from(), leg.to()) / halfTicksPerUnit,
        0,
        model.mostFlow(leg.from()),
        index,
        filled(index.length, 1));
  }

  private LpVector row(Limit limit) {
    int[] index =
        IntStream.rangeClosed(0, legs.size())
            .filter(
                column ->
                    column == 0
                        || limit
                            .support()
                            .counts(legs.get(column - 1).from(), legs.get(column - 1).to()))
            .toArray();
    double[] values = filled(index.length, 1);
    values[0] = limit.side();
    return limit.isLower()
        ? LpVector.row(limit.side(), Double.POSITIVE_INFINITY, index, values)
        : LpVector.row(Double.NEGATIVE_INFINITY, limit.side(), index, values);
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
