package org.rootgap.solver.search;

/** The lower bound of the node in hand, in ticks. It starts at the parent's. */
public interface NodeBound {
  /** The bound so far. */
  long get();

  /** Takes a valid bound for this node; {@link Search#CLOSED} if it holds no plan of interest. */
  void raise(long bound);
}
