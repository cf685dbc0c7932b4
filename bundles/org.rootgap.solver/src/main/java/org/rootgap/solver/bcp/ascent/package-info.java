/**
 * A bound and duals without an LP, for instances on which column generation takes long to start.
 */
package org.rootgap.solver.bcp.ascent;
