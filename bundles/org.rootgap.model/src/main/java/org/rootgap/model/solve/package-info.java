/** What a solver is: its options, the events that it reports, and its result. */
package org.rootgap.model.solve;
