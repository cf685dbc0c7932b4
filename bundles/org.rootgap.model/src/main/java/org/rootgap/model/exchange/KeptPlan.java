package org.rootgap.model.exchange;

import java.util.Optional;
import java.util.OptionalDouble;
import org.rootgap.model.Instance;
import org.rootgap.model.Plan;
import org.rootgap.model.solve.Status;

/**
 * A plan that the user keeps with an instance. Its cost is not stored: the checker gives it.
 *
 * @param scenario the instance that the plan, status and bound are for, where that is a what-if
 *     variant and not the project's own
 */
public record KeptPlan(
    String name, Plan plan, Status status, OptionalDouble lowerBound, Optional<Instance> scenario) {
  /** A plan for the project's own instance. */
  public KeptPlan(String name, Plan plan, Status status, OptionalDouble lowerBound) {
    this(name, plan, status, lowerBound, Optional.empty());
  }
}
