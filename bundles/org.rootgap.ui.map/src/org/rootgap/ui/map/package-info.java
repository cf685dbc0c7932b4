/** The map view: looking around, drawing and moving sites, moving stops, and the layers. */
package org.rootgap.ui.map;
