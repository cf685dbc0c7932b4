/** The command line. It turns options into a run, and names no solver, engine or format. */
package org.rootgap.cli;
