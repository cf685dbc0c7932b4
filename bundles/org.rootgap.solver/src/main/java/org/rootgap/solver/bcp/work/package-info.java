/** Counts work against a budget, and divides it among idle threads. */
package org.rootgap.solver.bcp.work;
