package org.rootgap.solver.bcp.flow;

/**
 * A variable of the flow model. Where direction does not matter, {@code from} is the lower vertex.
 */
record Leg(int from, int to) {}
