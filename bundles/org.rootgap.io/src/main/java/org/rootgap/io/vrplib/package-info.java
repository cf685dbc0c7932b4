/** VRPLIB and TSPLIB: instances, in the dialects for windows, depots and fleets, and .sol plans. */
package org.rootgap.io.vrplib;
