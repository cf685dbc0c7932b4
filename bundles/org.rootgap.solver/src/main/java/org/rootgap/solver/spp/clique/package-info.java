/** Clique cuts: columns that pairwise share a row sum to at most 1. */
package org.rootgap.solver.spp.clique;
