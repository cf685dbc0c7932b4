package org.rootgap.model;

import java.util.List;

/** How far and how long it is from one site to another. Implementations are immutable values. */
public interface Travel {
  /**
   * The legs between these sites, by their places in the list.
   *
   * @throws IllegalArgumentException naming a site that this model cannot place
   */
  Legs between(List<? extends Site> sites);

  /** The rule's name in results, such as {@code round}, {@code matrix} or {@code geodesic}. */
  String ruleName();
}
