/** The TSPTW in integers, and the preprocessing of its nodes, arcs and windows. */
package org.rootgap.solver.tsptw.network;
