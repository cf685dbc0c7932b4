/** What the tree branches on, and how it chooses. */
package org.rootgap.solver.tsptw.branch;
