package org.rootgap.lp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.rootgap.lp.LinearProgram;
import org.rootgap.lp.LinearProgram.Method;
import org.rootgap.lp.LinearProgram.Outcome;
import org.rootgap.lp.LpEngine;
import org.rootgap.lp.LpException;
import org.rootgap.lp.LpVector;
import org.rootgap.lp.clp.ClpEngine;
import org.rootgap.lp.lpsolve.LpSolveEngine;

/** What every engine must do. Optimality is checked by duality, so no engine judges another. */
@ParameterizedClass
@ValueSource(classes = {ClpEngine.class, LpSolveEngine.class})
class LpContractTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private final LpEngine engine;
  private final LinearProgram lp;

  LpContractTest(Class<? extends LpEngine> type) throws ReflectiveOperationException {
    engine = type.getConstructor().newInstance();
    lp = engine.newProgram();
  }

  @AfterEach
  void close() {
    lp.close();
  }

  @Test
  void solvesTheOddCycleAndThenItsCut() {
    addOddCycle();
    assertThat(lp.solve(Method.PRIMAL, NO_LIMIT)).isEqualTo(Outcome.OPTIMAL);
    assertThat(lp.objective()).isCloseTo(3, within(1e-9));
    assertThat(lp.values()).containsExactly(new double[] {.5, .5, .5, 0, 0, 0}, within(1e-9));
    assertThat(lp.duals()).containsExactly(new double[] {1, 1, 1}, within(1e-9));

    lp.addRows(List.of(LpVector.row(-INF, 1, new int[] {0, 1, 2}, new double[] {1, 1, 1})));
    assertThat(lp.solve(Method.DUAL, NO_LIMIT)).isEqualTo(Outcome.OPTIMAL);
    assertThat(lp.objective()).isCloseTo(7, within(1e-9));
    assertThat(lp.duals()[3]).isCloseTo(-8, within(1e-9));
  }

  @Test
  void findsInfeasibilityAndRecoversFromIt() {
    addOddCycle();
    int[] withFirstRow = {0, 2, 3};
    lp.setBounds(withFirstRow, 0, 0);
    assertThat(lp.solve(Method.DUAL, NO_LIMIT)).isEqualTo(Outcome.INFEASIBLE);
    lp.setBounds(withFirstRow, 0, INF);
    assertThat(lp.solve(Method.PRIMAL, NO_LIMIT)).isEqualTo(Outcome.OPTIMAL);
    assertThat(lp.objective()).isCloseTo(3, within(1e-9));
  }

  @Test
  void takesEmptyChanges() {
    addOddCycle();
    lp.addRows(List.of());
    lp.addColumns(List.of());
    lp.deleteRows(new int[0]);
    lp.deleteColumns(new int[0]);
    lp.setBounds(new int[0], 0, 0);
    lp.setCosts(new int[0], new double[0]);
    assertThat(lp.solve(Method.DUAL, NO_LIMIT)).isEqualTo(Outcome.OPTIMAL);
    assertThat(lp.objective()).isCloseTo(3, within(1e-9));
  }

  @Test
  void refusesAnIndexOutOfRange() {
    addOddCycle();
    assertThatThrownBy(() -> lp.addColumns(List.of(unitColumn(1, 3))))
        .isInstanceOf(LpException.class);
    assertThatThrownBy(() -> lp.deleteRows(new int[] {3})).isInstanceOf(LpException.class);
  }

  @Test
  void staysOptimalThroughRandomChanges() {
    for (int seed = 0; seed < 100; seed++) {
      try (LinearProgram program = engine.newProgram()) {
        RandomMaster master = new RandomMaster(program, seed, 12);
        for (int step = 0; step < 40; step++) {
          Method method = master.change();
          assertThat(program.solve(method, NO_LIMIT))
              .as("seed %d, step %d", seed, step)
              .isEqualTo(Outcome.OPTIMAL);
          master.assertOptimal();
        }
      }
    }
  }

  @Test
  void goesOnAfterAPivotLimit() {
    RandomMaster master = new RandomMaster(lp, 1, 80);
    master.addColumns(1500);
    assertThat(lp.solve(Method.PRIMAL, 10)).isEqualTo(Outcome.PIVOT_LIMIT);
    assertThat(lp.pivots()).isBetween(10, 60);
    Outcome outcome = Outcome.PIVOT_LIMIT;
    for (int call = 0; call < 200 && outcome == Outcome.PIVOT_LIMIT; call++)
      outcome = lp.solve(Method.PRIMAL, 50);
    assertThat(outcome).isEqualTo(Outcome.OPTIMAL);
    master.assertOptimal();
  }

  @Test
  void startsFromTheBasisOfATwin() {
    new RandomMaster(lp, 2, 40).addColumns(400);
    lp.solve(Method.PRIMAL, NO_LIMIT);
    try (LinearProgram twin = engine.newProgram()) {
      RandomMaster master = new RandomMaster(twin, 2, 40);
      master.addColumns(400);
      twin.restore(lp.basis());
      assertThat(twin.solve(Method.DUAL, NO_LIMIT)).isEqualTo(Outcome.OPTIMAL);
      assertThat(twin.pivots()).isLessThan(lp.pivots() / 10);
      master.assertOptimal();

      master.addColumns(1);
      assertThatThrownBy(() -> twin.restore(lp.basis())).isInstanceOf(LpException.class);
    }
  }

  /** Three rows to partition, by pairs that cost 2 and singletons that cost 5. */
  private void addOddCycle() {
    lp.addRows(Collections.nCopies(3, LpVector.row(1, 1, new int[0], new double[0])));
    lp.addColumns(List.of(unitColumn(2, 0, 1), unitColumn(2, 1, 2), unitColumn(2, 0, 2)));
    lp.addColumns(List.of(unitColumn(5, 0), unitColumn(5, 1), unitColumn(5, 2)));
  }

  private static LpVector unitColumn(double cost, int... rows) {
    return LpVector.column(cost, rows, Arrays.stream(rows).mapToDouble(row -> 1).toArray());
  }
}
