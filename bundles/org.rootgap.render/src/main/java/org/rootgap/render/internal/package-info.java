/** What all pictures draw with: the pen, the legend, ticks and the wording of figures. */
package org.rootgap.render.internal;
