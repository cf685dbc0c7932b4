package org.rootgap.model.check;

import java.util.List;

/**
 * What the checker found.
 *
 * @param routes in the plan's order, less any whose vehicle type is unknown
 */
public record PlanReport(double cost, List<RouteReport> routes, List<Violation> violations) {
  /** Copies the lists. */
  public PlanReport {
    routes = List.copyOf(routes);
    violations = List.copyOf(violations);
  }

  /** Whether the plan breaks no rule. */
  public boolean feasible() {
    return violations.isEmpty();
  }
}
