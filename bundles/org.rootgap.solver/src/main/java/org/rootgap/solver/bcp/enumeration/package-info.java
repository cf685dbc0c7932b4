/** Lists every elementary route within the gap, and prices such a list by inspection. */
package org.rootgap.solver.bcp.enumeration;
