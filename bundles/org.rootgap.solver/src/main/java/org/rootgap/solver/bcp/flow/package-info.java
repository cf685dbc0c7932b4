/** Branch-and-cut on the flows along legs, for routes that are too long for labelling. */
package org.rootgap.solver.bcp.flow;
