/** Costs a plan and lists the rules that it breaks. Shares no code with the solvers. */
package org.rootgap.model.check;
