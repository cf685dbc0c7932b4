/** The LP relaxation on a bucket graph, and the exact bound that its duals give. */
package org.rootgap.solver.tsptw.lp;
