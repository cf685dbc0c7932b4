/**
 * The solver for one vehicle, with or without time windows: its door, and the order of its steps.
 */
package org.rootgap.solver.tsptw;
