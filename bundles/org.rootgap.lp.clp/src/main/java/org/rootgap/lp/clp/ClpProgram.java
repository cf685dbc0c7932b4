package org.rootgap.lp.clp;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.stream.IntStream;
import org.rootgap.lp.LinearProgram;
import org.rootgap.lp.LpException;
import org.rootgap.lp.LpVector;

/** One CLP model. A native call costs far more than a Java one, so each change is a single call. */
final class ClpProgram implements LinearProgram {
  private static final int NO_SCALING = 0;
  private static final int PERTURB_FROM_THE_START = 50;

  private static final int STATUS_OPTIMAL = 0;
  private static final int STATUS_INFEASIBLE = 1;
  private static final int STATUS_STOPPED = 3;

  /** CLP's status byte for each column, then each row. */
  private record Snapshot(int rows, byte[] status) implements Basis {
    private static final String ENGINE = "clp";

    static Snapshot of(PortableBasis basis) {
      byte[] status = new byte[basis.entries().length];
      for (int at = 0; at < status.length; at++) status[at] = (byte) basis.entries()[at];
      return new Snapshot(basis.rows(), status);
    }

    @Override
    public PortableBasis portable() {
      return new PortableBasis(
          ENGINE, rows, IntStream.range(0, status.length).map(at -> status[at]).toArray());
    }
  }

  private Pointer handle = Clp.newModel();
  private int rows;
  private int columns;

  ClpProgram() {
    Clp.setLogLevel(handle, 0);
    Clp.scaling(handle, NO_SCALING);
    Clp.setPerturbation(handle, PERTURB_FROM_THE_START);
  }

  @Override
  public void addColumns(List<LpVector> added) {
    if (added.isEmpty()) return;
    PackedVectors packed = new PackedVectors(added, rows);
    Clp.addColumns(
        model(),
        added.size(),
        packed.lower,
        packed.upper,
        packed.cost,
        packed.start,
        packed.index,
        packed.value);
    columns += added.size();
  }

  @Override
  public void addRows(List<LpVector> added) {
    if (added.isEmpty()) return;
    PackedVectors packed = new PackedVectors(added, columns);
    Clp.addRows(
        model(),
        added.size(),
        packed.lower,
        packed.upper,
        packed.start,
        packed.index,
        packed.value);
    rows += added.size();
  }

  @Override
  public void deleteColumns(int[] deleted) {
    if (deleted.length == 0) return;
    PackedVectors.requireAscendingBelow(deleted, columns);
    Clp.deleteColumns(model(), deleted.length, deleted);
    columns -= deleted.length;
  }

  @Override
  public void deleteRows(int[] deleted) {
    if (deleted.length == 0) return;
    PackedVectors.requireAscendingBelow(deleted, rows);
    Clp.deleteRows(model(), deleted.length, deleted);
    rows -= deleted.length;
  }

  @Override
  public void setBounds(int[] changed, double lower, double upper) {
    if (changed.length == 0) return;
    double[] lowers = copy(Clp.columnLower(model()), columns);
    double[] uppers = copy(Clp.columnUpper(model()), columns);
    for (int column : changed) {
      lowers[column] = PackedVectors.finite(lower);
      uppers[column] = PackedVectors.finite(upper);
    }
    Clp.chgColumnLower(model(), lowers);
    Clp.chgColumnUpper(model(), uppers);
  }

  @Override
  public void setCosts(int[] changed, double[] costs) {
    if (changed.length == 0) return;
    double[] all = copy(Clp.objective(model()), columns);
    for (int k = 0; k < changed.length; k++) all[changed[k]] = costs[k];
    Clp.chgObjCoefficients(model(), all);
  }

  @Override
  public Outcome solve(Method method, int pivotLimit) {
    Clp.setMaximumIterations(model(), pivotLimit);
    if (method == Method.PRIMAL) Clp.primal(model(), 0);
    else Clp.dual(model(), 0);
    return switch (Clp.status(model())) {
      case STATUS_OPTIMAL -> Outcome.OPTIMAL;
      case STATUS_INFEASIBLE -> Outcome.INFEASIBLE;
      case STATUS_STOPPED -> Outcome.PIVOT_LIMIT;
      default -> Outcome.FAILED;
    };
  }

  @Override
  public int pivots() {
    return Clp.numberIterations(model());
  }

  @Override
  public double objective() {
    return Clp.objectiveValue(model());
  }

  @Override
  public double[] values() {
    return copy(Clp.primalColumnSolution(model()), columns);
  }

  @Override
  public double[] duals() {
    return copy(Clp.dualRowSolution(model()), rows);
  }

  @Override
  public Basis basis() {
    Pointer status = Clp.statusArray(model());
    return new Snapshot(
        rows, status == null ? new byte[0] : status.getByteArray(0, columns + rows));
  }

  @Override
  public void restore(Basis basis) {
    if (basis instanceof PortableBasis portable) {
      if (portable.fits(Snapshot.ENGINE, rows, columns + rows)) restore(Snapshot.of(portable));
      return;
    }
    Snapshot snapshot = (Snapshot) basis;
    if (snapshot.status().length == 0) return;
    if (snapshot.rows() != rows || snapshot.status().length != columns + rows) {
      throw new LpException("The basis belongs to an LP of another shape");
    }
    Clp.copyinStatus(model(), snapshot.status());
  }

  @Override
  public void close() {
    if (handle != null) Clp.deleteModel(handle);
    handle = null;
  }

  private Pointer model() {
    if (handle == null) throw new LpException("The LP is closed");
    return handle;
  }

  private static double[] copy(Pointer array, int length) {
    return array == null ? new double[length] : array.getDoubleArray(0, length);
  }
}
