/**
 * Finds routes of negative reduced cost by bidirectional labelling, in whole ticks, and eliminates
 * arcs.
 */
package org.rootgap.solver.bcp.pricing;
