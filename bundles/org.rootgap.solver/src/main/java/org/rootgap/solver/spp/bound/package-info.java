/** What the tree asks of a relaxation, and the ways to split a node. */
package org.rootgap.solver.spp.bound;
