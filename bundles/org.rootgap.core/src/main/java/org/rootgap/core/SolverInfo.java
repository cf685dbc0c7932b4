package org.rootgap.core;

import java.util.List;

/** An installed solver, with the cut families that can be asked of it. */
public record SolverInfo(String id, String name, List<CutFamily> cutFamilies) {
  /** Copies the families. */
  public SolverInfo {
    cutFamilies = List.copyOf(cutFamilies);
  }

  /** A family of cuts: its id in options and events, and its name for people. */
  public record CutFamily(String id, String name) {}
}
