/** Exported images: the titled sheets of the map and the chart, as PNG, SVG and PDF. */
package org.rootgap.render.export;
