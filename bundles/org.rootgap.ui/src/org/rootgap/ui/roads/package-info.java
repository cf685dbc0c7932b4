/** Putting an instance on real roads, with progress and a way to cancel. */
package org.rootgap.ui.roads;
