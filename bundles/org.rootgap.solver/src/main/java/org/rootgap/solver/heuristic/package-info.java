/**
 * The primal heuristic: ruin and recreate under simulated annealing, for the whole routing model.
 */
package org.rootgap.solver.heuristic;
