/** Relaxations by non-delayed relax-and-cut, which use no LP. */
package org.rootgap.solver.spp.lagrangian;
