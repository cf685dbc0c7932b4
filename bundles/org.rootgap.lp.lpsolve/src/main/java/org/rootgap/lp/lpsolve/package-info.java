/** The second LP engine: lp_solve 5.5, called through its Java wrapper. */
package org.rootgap.lp.lpsolve;
