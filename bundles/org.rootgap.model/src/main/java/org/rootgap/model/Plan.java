package org.rootgap.model;

import java.util.List;

/** Routes that someone proposes. Only the plan checker says whether they are feasible. */
public record Plan(List<Route> routes) {
  /** Copies the routes. */
  public Plan {
    routes = List.copyOf(routes);
  }
}
