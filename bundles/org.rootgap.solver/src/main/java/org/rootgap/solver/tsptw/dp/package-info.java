/** Dynamic programming over visited sets, pruned by a Lagrangian bound from ng-paths. */
package org.rootgap.solver.tsptw.dp;
