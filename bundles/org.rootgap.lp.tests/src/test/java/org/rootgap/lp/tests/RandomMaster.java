package org.rootgap.lp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rootgap.lp.LinearProgram;
import org.rootgap.lp.LinearProgram.Method;
import org.rootgap.lp.LpVector;

/**
 * A partitioning LP with cuts, changed at random as a solver would change it, beside a dense copy.
 * Its first columns are costly singletons that satisfy every row, so it is always feasible.
 */
final class RandomMaster {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double TOLERANCE = 1e-5;

  private static final class Column {
    private final List<Double> entries = new ArrayList<>();
    private double cost;
    private double upper = INF;
  }

  private final LinearProgram lp;
  private final Random random;
  private final int items;
  private final List<LpVector> rows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  RandomMaster(LinearProgram lp, long seed, int items) {
    this.lp = lp;
    this.items = items;
    random = new Random(seed);
    rows.addAll(Collections.nCopies(items, LpVector.row(1, 1, new int[0], new double[0])));
    lp.addRows(rows);
    for (int item = 0; item < items; item++) {
      int own = item;
      addColumn(500, row -> row == own);
    }
    addColumns(items);
  }

  /** Makes one change, and says which method suits it. */
  Method change() {
    int column = items + random.nextInt(columns.size() - items);
    switch (random.nextInt(7)) {
      case 0 -> addCut();
      case 1 -> deleteCut();
      case 2 -> deleteColumn(column);
      case 3 -> {
        columns.get(column).upper = List.of(0.0, 0.5, INF).get(random.nextInt(3));
        lp.setBounds(new int[] {column}, 0, columns.get(column).upper);
      }
      case 4 -> {
        columns.get(column).cost = 20 * random.nextInt(5);
        lp.setCosts(new int[] {column}, new double[] {columns.get(column).cost});
      }
      default -> addColumns(5);
    }
    return random.nextBoolean() ? Method.PRIMAL : Method.DUAL;
  }

  void addColumns(int count) {
    for (int k = 0; k < count; k++)
      addColumn(1 + random.nextInt(100), row -> random.nextInt(items) < 4);
  }

  /** The values are feasible, and the duals prove that nothing is cheaper. */
  void assertOptimal() {
    double[] values = lp.values();
    double[] duals = lp.duals();
    assertThat(values).hasSameSizeAs(columns);
    assertThat(duals).hasSameSizeAs(rows);
    double[] sums = new double[rows.size()];
    double cost = 0;
    double bound = 0;
    for (int index = 0; index < values.length; index++) {
      Column column = columns.get(index);
      double reducedCost = column.cost;
      for (int row = 0; row < sums.length; row++) {
        sums[row] += column.entries.get(row) * values[index];
        reducedCost -= column.entries.get(row) * duals[row];
      }
      assertThat(values[index]).isBetween(-TOLERANCE, column.upper + TOLERANCE);
      cost += column.cost * values[index];
      if (reducedCost < -TOLERANCE) bound += reducedCost * column.upper;
    }
    for (int row = 0; row < sums.length; row++) {
      LpVector limits = rows.get(row);
      assertThat(sums[row]).isBetween(limits.lower() - TOLERANCE, limits.upper() + TOLERANCE);
      if (Math.abs(duals[row]) > 1e-7)
        bound += duals[row] * (duals[row] > 0 ? limits.lower() : limits.upper());
    }
    assertThat(lp.objective()).isCloseTo(cost, within(1e-3)).isCloseTo(bound, within(1e-3));
  }

  private void addColumn(double cost, IntPredicate inRow) {
    int[] index = IntStream.range(0, rows.size()).filter(inRow).toArray();
    Column column = new Column();
    column.cost = cost;
    column.entries.addAll(Collections.nCopies(rows.size(), 0.0));
    for (int row : index) column.entries.set(row, 1.0);
    columns.add(column);
    lp.addColumns(List.of(LpVector.column(cost, index, ones(index))));
  }

  private void addCut() {
    boolean atLeast = random.nextBoolean();
    int[] index =
        IntStream.range(0, columns.size())
            .filter(column -> column < items ? atLeast : random.nextInt(3) == 0)
            .toArray();
    LpVector cut = LpVector.row(atLeast ? 2 : -INF, atLeast ? INF : 1, index, ones(index));
    columns.forEach(column -> column.entries.add(0.0));
    for (int column : index) columns.get(column).entries.set(rows.size(), 1.0);
    rows.add(cut);
    lp.addRows(List.of(cut));
  }

  private void deleteCut() {
    if (rows.size() == items) return;
    int row = items + random.nextInt(rows.size() - items);
    rows.remove(row);
    columns.forEach(column -> column.entries.remove(row));
    lp.deleteRows(new int[] {row});
  }

  private void deleteColumn(int column) {
    if (columns.size() == items + 1) return;
    columns.remove(column);
    lp.deleteColumns(new int[] {column});
  }

  private static double[] ones(int[] index) {
    return Arrays.stream(index).mapToDouble(entry -> 1).toArray();
  }
}
