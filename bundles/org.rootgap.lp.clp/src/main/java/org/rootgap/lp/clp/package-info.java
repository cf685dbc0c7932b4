/** The default LP engine: COIN-OR CLP, called through JNA. */
package org.rootgap.lp.clp;
