package org.rootgap.model.exchange;

import java.util.List;
import org.rootgap.model.Instance;

/** What an instance file holds: the instance, and any plans that were kept with it. */
public record Project(Instance instance, List<KeptPlan> plans) {
  /** Copies the plans. */
  public Project {
    plans = List.copyOf(plans);
  }

  /** An instance with no plans. */
  public Project(Instance instance) {
    this(instance, List.of());
  }
}
