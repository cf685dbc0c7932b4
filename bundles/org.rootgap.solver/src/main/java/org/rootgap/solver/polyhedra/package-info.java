/** The polyhedral study from which the multipliers of the rank-1 cuts come, in exact arithmetic. */
package org.rootgap.solver.polyhedra;
