package org.rootgap.cli;

import org.rootgap.model.solve.Status;

/** The exit codes, which scripts rely on. */
final class ExitCode {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNKNOWN = 4;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case FAILED -> FAILED;
      case INFEASIBLE, CUTOFF -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
