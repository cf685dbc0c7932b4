package org.rootgap.solver.network;

/** A route in numbers: the index of its vehicle type, and its customers' vertices in order. */
public record Trip(int vehicle, int[] stops) {}
