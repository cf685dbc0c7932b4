/** Places on the globe: coordinate systems, geodesic distances and the projection of the map. */
package org.rootgap.geo;
