/** Time buckets: how windows are cut into them, their graph and order, and flows on it. */
package org.rootgap.solver.tsptw.bucket;
