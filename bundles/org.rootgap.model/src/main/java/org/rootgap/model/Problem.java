package org.rootgap.model;

/** What can be opened and solved: a routing instance, or a set partitioning problem. */
public sealed interface Problem permits Instance, Partitioning {
  /** The name for people, which may be empty. */
  String name();

  /**
   * This problem, for a caller that knows it to be one of routing.
   *
   * @throws IllegalStateException if it is not
   */
  default Instance asInstance() {
    if (this instanceof Instance instance) return instance;
    throw new IllegalStateException(name() + " is a set partitioning problem, and has no routes");
  }
}
