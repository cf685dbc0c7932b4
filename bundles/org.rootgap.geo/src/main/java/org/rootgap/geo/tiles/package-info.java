/** Street tiles from an XYZ server, fetched in the background and cached on disk. */
package org.rootgap.geo.tiles;
