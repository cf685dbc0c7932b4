package org.rootgap.model.exchange;

import java.util.List;
import org.rootgap.model.Instance;
import org.rootgap.model.Problem;

/** What an instance file holds: a problem of either kind, and any plans that were kept with it. */
public record Project(Problem problem, List<KeptPlan> plans) {
  /** Copies the plans. */
  public Project {
    plans = List.copyOf(plans);
  }

  /** A problem with no plans. */
  public Project(Problem problem) {
    this(problem, List.of());
  }

  /** The problem, where it is known to be one of routing. */
  public Instance instance() {
    return problem.asInstance();
  }
}
