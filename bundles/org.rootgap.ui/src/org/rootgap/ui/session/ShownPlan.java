package org.rootgap.ui.session;

import java.util.OptionalDouble;
import org.rootgap.model.Plan;
import org.rootgap.model.check.PlanReport;

/**
 * The plan that the views show, judged against the instance as it is now.
 *
 * @param report the checker's, which leaves out stops that have since been deleted
 * @param outOfDate whether the instance has been edited since the plan was made
 * @param lowerBound the best that any run has proved for the instance as it is now
 * @param optimal whether a run has proved that no plan for that instance is cheaper than this one
 */
public record ShownPlan(
    Plan plan, PlanReport report, boolean outOfDate, OptionalDouble lowerBound, boolean optimal) {}
