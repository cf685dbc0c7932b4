package org.rootgap.model;

/**
 * Distances and times by site index. They are never negative, may be asymmetric and may break the
 * triangle inequality. Both are positive infinity where there is no way.
 */
public interface Legs {
  /** The distance from one site to another. */
  double distance(int from, int to);

  /** The driving time from one site to another, without service. */
  double time(int from, int to);
}
