package org.rootgap.solver.heuristic;

import org.rootgap.solver.network.Limits;
import org.rootgap.solver.network.Vehicle;

/**
 * A vehicle type as the heuristic drives it: its capacity may be broken at a price, its other
 * limits not.
 */
record Rules(Vehicle vehicle, Limits forward, Limits backward) {
  static Rules of(Vehicle vehicle) {
    Limits hard = vehicle.load().map(vehicle.limits()::without).orElse(vehicle.limits());
    return new Rules(vehicle, hard, hard.mirrored());
  }

  long excess(long load) {
    return Math.max(0, load - vehicle.capacity());
  }
}
