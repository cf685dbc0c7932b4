/** Starts and follows solves, and compares cut families. */
package org.rootgap.ui.solve;
