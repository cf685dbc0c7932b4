/** The master problem: set partitioning over routes, with rows for the fleet, cuts and branches. */
package org.rootgap.solver.bcp.master;
