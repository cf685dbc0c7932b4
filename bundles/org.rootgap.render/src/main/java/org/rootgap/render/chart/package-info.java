/** The chart of a solve's bounds, and the ladder of its root gap. */
package org.rootgap.render.chart;
