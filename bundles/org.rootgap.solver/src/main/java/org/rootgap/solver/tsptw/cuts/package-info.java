/** The cuts of the time bucket formulation, and their separation. */
package org.rootgap.solver.tsptw.cuts;
