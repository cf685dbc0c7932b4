/** Heuristics that look for partitions. They prove nothing. */
package org.rootgap.solver.spp.primal;
