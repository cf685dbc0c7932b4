/** The wizard that imports tables of stops, depots, vehicles and distances. */
package org.rootgap.ui.tables;
