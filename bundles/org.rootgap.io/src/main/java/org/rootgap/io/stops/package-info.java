/** Makes instances of analysts' tables of stops, depots, vehicles and distances. */
package org.rootgap.io.stops;
