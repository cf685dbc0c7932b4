package org.rootgap.solver.bcp.master;

/**
 * Something that each route has a whole amount of, the same in both directions: a row's left side.
 */
public interface Quantity {
  /** The route's amount. */
  int of(Column column);
}
