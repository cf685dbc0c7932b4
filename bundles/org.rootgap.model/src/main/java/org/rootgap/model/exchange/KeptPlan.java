package org.rootgap.model.exchange;

import java.util.OptionalDouble;
import org.rootgap.model.Plan;
import org.rootgap.model.solve.Status;

/**
 * A plan that the user keeps with an instance. Its cost is not stored: the checker gives it.
 *
 * @param status as it was when the plan was kept
 * @param lowerBound as it was when the plan was kept; leave it out once the instance has changed
 */
public record KeptPlan(String name, Plan plan, Status status, OptionalDouble lowerBound) {}
