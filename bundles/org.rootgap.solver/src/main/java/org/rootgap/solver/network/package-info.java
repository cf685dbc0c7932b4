/**
 * An instance in whole numbers, as the heuristic and branch-cut-and-price see it. Vertex 0 is a
 * vehicle's own depot, and vertices 1 to n are the customers in the instance's order.
 */
package org.rootgap.solver.network;
