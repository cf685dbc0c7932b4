package org.rootgap.core;

import org.rootgap.model.Instance;
import org.rootgap.model.Problem;

/**
 * One way to export a run.
 *
 * @param extension in lower case, without the dot
 * @param partitioning whether it takes a run of set partitioning as well as one of routing
 */
public record ExportFormat(
    String id, String name, Content content, String extension, boolean partitioning) {
  /** Whether it can show a run of this problem. */
  public boolean takes(Problem problem) {
    return partitioning || problem instanceof Instance;
  }

  /** What an export shows. */
  public enum Content {
    /** The plan's routes, or its chosen candidates; there must be a plan. */
    ROUTES,
    /** The status and bounds, with the routes if there are any. */
    RESULT,
    /** An image of the sites and routes. */
    MAP,
    /** An image of the bounds over time. */
    CHART,
    /** The chart's data. */
    TRACE
  }
}
