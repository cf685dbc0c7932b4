package org.rootgap.solver.bcp.master;

/**
 * A constraint of the master, besides those that serve each customer once.
 *
 * @param isCut whether it holds for every plan and may be dropped when it is slack
 */
public record Row(Quantity quantity, Sense sense, int side, boolean isCut) {
  /** How the quantity compares with the side. */
  public enum Sense {
    AT_MOST,
    AT_LEAST,
    EXACTLY
  }

  /** A cut. */
  public static Row cut(Quantity quantity, int most) {
    return new Row(quantity, Sense.AT_MOST, most, true);
  }

  /** A row of the fleet or of a branch. */
  public static Row rule(Quantity quantity, Sense sense, int side) {
    return new Row(quantity, sense, side, false);
  }

  /** Whether no route that counts towards this row can be used. */
  public boolean forbids() {
    return side == 0 && sense != Sense.AT_LEAST;
  }
}
