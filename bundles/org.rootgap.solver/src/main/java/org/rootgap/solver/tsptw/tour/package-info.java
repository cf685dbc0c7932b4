/** The primal heuristic: local search that finds tours under tight windows. */
package org.rootgap.solver.tsptw.tour;
