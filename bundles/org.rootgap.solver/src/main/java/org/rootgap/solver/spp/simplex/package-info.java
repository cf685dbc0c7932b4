/** The relaxation that an LP engine solves. */
package org.rootgap.solver.spp.simplex;
