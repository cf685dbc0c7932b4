/** A set partitioning problem in integers, its logical reductions, and its safe bounds. */
package org.rootgap.solver.spp.matrix;
