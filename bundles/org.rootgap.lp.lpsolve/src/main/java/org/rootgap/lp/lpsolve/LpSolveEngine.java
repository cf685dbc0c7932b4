package org.rootgap.lp.lpsolve;

import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import org.rootgap.lp.LinearProgram;
import org.rootgap.lp.LpEngine;
import org.rootgap.lp.LpException;

/** lp_solve. It needs the wrapper's library {@code lpsolve55j} on {@code java.library.path}. */
public final class LpSolveEngine implements LpEngine {
  @Override
  public String id() {
    return "lpsolve";
  }

  @Override
  public LinearProgram newProgram() {
    try {
      return new LpSolveProgram(LpSolve.makeLp(0, 0));
    } catch (LpSolveException | LinkageError e) {
      throw new LpException(
          "lp_solve cannot load: its libraries lpsolve55 and lpsolve55j must be on java.library.path"
              + " (on Debian, install lp-solve, liblpsolve55-dev and gcc, then build again)",
          e);
    }
  }
}
