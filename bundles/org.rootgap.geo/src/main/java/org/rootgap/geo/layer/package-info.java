/** Background layers, read from the user's GeoJSON and GeoTIFF files into Web Mercator. */
package org.rootgap.geo.layer;
