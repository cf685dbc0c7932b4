/** The incremental LP interface that solvers use and engines implement. */
package org.rootgap.lp;
