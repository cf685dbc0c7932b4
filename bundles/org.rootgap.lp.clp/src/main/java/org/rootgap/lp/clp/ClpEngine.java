package org.rootgap.lp.clp;

import org.rootgap.lp.LinearProgram;
import org.rootgap.lp.LpEngine;

/** COIN-OR CLP, whose native libraries this bundle carries. */
public final class ClpEngine implements LpEngine {
  @Override
  public String id() {
    return "clp";
  }

  @Override
  public LinearProgram newProgram() {
    ClpLibraries.load();
    return new ClpProgram();
  }
}
