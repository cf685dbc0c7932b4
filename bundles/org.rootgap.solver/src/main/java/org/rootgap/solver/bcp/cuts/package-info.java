/** Rounded capacity cuts, limited-memory rank-1 cuts and clique cuts, with their separation. */
package org.rootgap.solver.bcp.cuts;
