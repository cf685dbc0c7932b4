package org.rootgap.lp.clp;

import com.sun.jna.Pointer;

/**
 * The functions that we use of CLP's C interface, each less its prefix {@code Clp_}. Indices reach
 * native code unchecked.
 */
final class Clp {
  private Clp() {}

  static native Pointer newModel();

  static native void deleteModel(Pointer model);

  static native void setLogLevel(Pointer model, int level);

  static native void scaling(Pointer model, int mode);

  static native void setPerturbation(Pointer model, int value);

  static native void setMaximumIterations(Pointer model, int value);

  static native void addColumns(
      Pointer model,
      int count,
      double[] lower,
      double[] upper,
      double[] cost,
      int[] start,
      int[] index,
      double[] value);

  static native void addRows(
      Pointer model,
      int count,
      double[] lower,
      double[] upper,
      int[] start,
      int[] index,
      double[] value);

  static native void deleteRows(Pointer model, int count, int[] which);

  static native void deleteColumns(Pointer model, int count, int[] which);

  static native Pointer columnLower(Pointer model);

  static native Pointer columnUpper(Pointer model);

  static native Pointer objective(Pointer model);

  static native void chgColumnLower(Pointer model, double[] lower);

  static native void chgColumnUpper(Pointer model, double[] upper);

  static native void chgObjCoefficients(Pointer model, double[] cost);

  static native int primal(Pointer model, int valuesPass);

  static native int dual(Pointer model, int valuesPass);

  static native int status(Pointer model);

  static native int numberIterations(Pointer model);

  static native double objectiveValue(Pointer model);

  static native Pointer primalColumnSolution(Pointer model);

  static native Pointer dualRowSolution(Pointer model);

  static native Pointer statusArray(Pointer model);

  static native void copyinStatus(Pointer model, byte[] status);
}
