/** The solvers of set partitioning, and the branch-and-cut that they share. */
package org.rootgap.solver.spp;
