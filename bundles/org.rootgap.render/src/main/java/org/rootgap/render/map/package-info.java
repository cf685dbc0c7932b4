/** The map: where sites lie, what is in view, and the painters of each thing on it. */
package org.rootgap.render.map;
