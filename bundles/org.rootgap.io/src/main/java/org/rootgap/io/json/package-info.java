/** The JSON formats: Rootgap's own instance file, a run's result, and GeoJSON. */
package org.rootgap.io.json;
