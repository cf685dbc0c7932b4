package org.rootgap.model.exchange;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rootgap.model.Plan;

/**
 * A plan as a file gives it.
 *
 * @param cost what the file says that it costs, to as many decimals as it wrote
 */
public record StatedPlan(Plan plan, Optional<BigDecimal> cost) {
  /** Whether the file states a cost that is not this one, even allowing for its rounding. */
  public boolean contradicts(double trueCost) {
    if (cost.isEmpty()) return false;
    double stated = cost.get().doubleValue();
    return Math.abs(stated - trueCost)
        >= Math.max(cost.get().ulp().doubleValue() * (1 - 1e-6), 1e-6 * Math.abs(stated));
  }

  /** Whether the file states this cost in another unit, such as hundreds or thousandths. */
  public boolean isScaled(double trueCost) {
    return cost.isPresent()
        && DoubleStream.of(1e-3, 1e-2, 1e2, 1e3).anyMatch(scale -> !contradicts(scale * trueCost));
  }
}
