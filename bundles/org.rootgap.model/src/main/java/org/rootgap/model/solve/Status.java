package org.rootgap.model.solve;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
  /** No plan is cheaper than the one found. */
  OPTIMAL,
  /** There is a plan, and a gap. */
  FEASIBLE,
  /** Proved: there is no plan. */
  INFEASIBLE,
  /** Proved: there is no plan below the cutoff. */
  CUTOFF,
  /** A limit came before any plan. */
  UNKNOWN,
  /** Something broke. A plan and a bound that come with it are still valid. */
  FAILED;

  /** The name in results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
