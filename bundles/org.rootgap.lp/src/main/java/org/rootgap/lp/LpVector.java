package org.rootgap.lp;

/**
 * A sparse row or column with its bounds, which may be infinite. The arrays are not copied.
 *
 * @param cost ignored for a row
 * @param index ascending: the rows of a column, or the columns of a row
 */
public record LpVector(double cost, double lower, double upper, int[] index, double[] value) {
  /** A row whose sum lies between the bounds. */
  public static LpVector row(double lower, double upper, int[] columns, double[] values) {
    return new LpVector(0, lower, upper, columns, values);
  }

  /** A variable that is zero or more. */
  public static LpVector column(double cost, int[] rows, double[] values) {
    return new LpVector(cost, 0, Double.POSITIVE_INFINITY, rows, values);
  }
}
