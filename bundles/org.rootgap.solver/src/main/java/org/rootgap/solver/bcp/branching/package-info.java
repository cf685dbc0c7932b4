/** Chooses what to branch on, by strong branching in phases. */
package org.rootgap.solver.bcp.branching;
