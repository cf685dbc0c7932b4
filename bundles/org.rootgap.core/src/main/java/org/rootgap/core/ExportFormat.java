package org.rootgap.core;

/**
 * One way to export a run.
 *
 * @param extension in lower case, without the dot
 */
public record ExportFormat(String id, String name, Content content, String extension) {
  /** What an export shows. */
  public enum Content {
    /** The plan's routes; there must be a plan. */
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
