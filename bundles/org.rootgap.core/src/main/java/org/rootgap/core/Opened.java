package org.rootgap.core;

import java.util.List;
import org.rootgap.model.exchange.Project;

/** An instance file that has been read, with sentences that the user should see. */
public record Opened(Project project, InstanceFormat format, List<String> warnings) {
  /** Copies the warnings. */
  public Opened {
    warnings = List.copyOf(warnings);
  }
}
