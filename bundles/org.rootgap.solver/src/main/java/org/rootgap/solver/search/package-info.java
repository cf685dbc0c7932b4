/**
 * What the exact solvers share: integer scales, the best plan and bound, the tree, and reporting.
 */
package org.rootgap.solver.search;
