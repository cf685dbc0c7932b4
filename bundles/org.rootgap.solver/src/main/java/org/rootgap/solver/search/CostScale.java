package org.rootgap.solver.search;

import java.util.OptionalDouble;

/**
 * Turns costs into ticks: whole numbers fine enough to hold duals too. Costs with few decimals are
 * kept exactly, and every plan then costs a multiple of {@link #step()}. Other costs are rounded
 * down, so that bounds stay valid, and "optimal" holds to one part in a million.
 */
public final class CostScale {
  /** The dearest plan stays below this, which leaves a factor of 4,000 for sums of duals. */
  private static final double RANGE = 0x1p50;

  /** Duals need a grid well below the step, or rounding them would cost the bound a whole step. */
  private static final long LEAST_STEP = 1 << 10;

  private static final long GREATEST_STEP = 1 << 26;

  /** Just inside the one part in a million that is promised. */
  private static final double TOLERANCE = 9e-7;

  private final double stepsPerUnit;
  private final long step;
  private final long dearestPlan;

  /** The steps that a plan of no ticks costs: below zero only where costs can be negative. */
  private final long origin;

  private CostScale(double stepsPerUnit, long step, double cheapestPlan, double dearestPlan) {
    origin = (long) Math.floor(cheapestPlan * stepsPerUnit);
    this.stepsPerUnit = stepsPerUnit;
    this.step = step;
    this.dearestPlan = ((long) Math.ceil(dearestPlan * stepsPerUnit) + 1 - origin) * step;
  }

  /**
   * The scale for these costs.
   *
   * @param dearestPlan no plan costs more
   * @throws IllegalArgumentException if the costs are out of range
   */
  public static CostScale of(Decimals costs, double dearestPlan) {
    return of(costs, 0, dearestPlan);
  }

  /**
   * The scale where plans may cost less than nothing. Their ticks count from the cheapest plan.
   *
   * @param costs without their signs
   * @param cheapestPlan zero or less, and no plan costs less
   */
  public static CostScale of(Decimals costs, double cheapestPlan, double dearestPlan) {
    double span = dearestPlan - cheapestPlan;
    double ticksPerUnit = RANGE / Math.max(Math.max(span, costs.largest()), 1e-30);
    OptionalDouble power = costs.power();
    if (power.isPresent() && ticksPerUnit / power.getAsDouble() >= LEAST_STEP) {
      long step =
          Long.highestOneBit((long) Math.min(GREATEST_STEP, ticksPerUnit / power.getAsDouble()));
      return new CostScale(power.getAsDouble(), step, cheapestPlan, dearestPlan);
    }
    if (!Double.isFinite(span) || (power.isPresent() && power.getAsDouble() == 1)) {
      throw new IllegalArgumentException(
          "The costs are out of range: a plan could cost over "
              + (long) (RANGE / LEAST_STEP)
              + ". Use a larger unit, and leave out legs that must not be driven");
    }
    return new CostScale(ticksPerUnit, 1, cheapestPlan, dearestPlan);
  }

  /** The ticks of a finite cost: never more than it is worth. */
  public long ticks(double cost) {
    double steps = cost * stepsPerUnit;
    return ((isExact() ? Math.round(steps) : (long) Math.floor(steps)) - origin) * step;
  }

  /** Back to the instance's units. */
  public double cost(long ticks) {
    return ((double) ticks / step + origin) / stepsPerUnit;
  }

  /** Every plan costs a multiple of so many ticks. */
  public long step() {
    return step;
  }

  /** No plan costs more ticks than this. */
  public long dearestPlan() {
    return dearestPlan;
  }

  /** Differs between scales whose ticks mean different things. */
  long signature() {
    return new Signature()
        .add(Double.doubleToLongBits(stepsPerUnit))
        .add(step)
        .add(origin)
        .add(dearestPlan)
        .value();
  }

  /** The least cost that a plan can have, given this bound on it. */
  long roundUp(long bound) {
    return -Math.floorDiv(-bound, step) * step;
  }

  /** The most ticks that a plan can have and count as cheaper than this cost. */
  long below(double cost) {
    double steps = Math.max(origin - 1, Math.min(cost * stepsPerUnit, 2.0 * dearestPlan / step));
    if (!isExact()) return (long) Math.ceil(steps - Math.abs(steps) * TOLERANCE) - 1 - origin;
    double nearest = Math.rint(steps);
    boolean onStep = Math.abs(steps - nearest) <= Math.abs(steps) * 1e-13;
    return ((long) (onStep ? nearest : Math.ceil(steps)) - 1 - origin) * step;
  }

  /** As {@link #below}, for the cost of a plan, which is on a step but for the error of its sum. */
  long belowPlan(double cost) {
    return isExact() ? ticks(cost) - step : below(cost);
  }

  private boolean isExact() {
    return step > 1;
  }
}
