/** The view of the shown run: its bounds as they close in, beside the ladder of its root gap. */
package org.rootgap.ui.chart;
