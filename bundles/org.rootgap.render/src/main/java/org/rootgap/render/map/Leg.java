package org.rootgap.render.map;

/**
 * A drive from one site of a route to the next, by their ids.
 *
 * @param route the route's index in the checker's report
 */
public record Leg(int route, String from, String to) {}
