/**
 * Branch-cut-and-price for the whole routing model. This package steers; those under it do the
 * work.
 */
package org.rootgap.solver.bcp;
