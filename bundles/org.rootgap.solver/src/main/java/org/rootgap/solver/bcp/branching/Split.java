package org.rootgap.solver.bcp.branching;

import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.bcp.master.Row.Sense;

/** A quantity that is whole in every plan, with its fractional value in a solution. */
public record Split(Robust quantity, double value) {
  /** The branch that rounds down. */
  public Row down() {
    return Row.rule(quantity, Sense.AT_MOST, (int) Math.floor(value));
  }

  /** The branch that rounds up. */
  public Row up() {
    return Row.rule(quantity, Sense.AT_LEAST, (int) Math.floor(value) + 1);
  }

  /** How far the value is above the whole number below it. */
  double fraction() {
    return value - Math.floor(value);
  }

  /** How far the value is from the nearest whole number. */
  double fractionality() {
    return Math.min(fraction(), 1 - fraction());
  }
}
