/** Roads from OpenStreetMap extracts, through GraphHopper, in the process and offline. */
package org.rootgap.roads;
