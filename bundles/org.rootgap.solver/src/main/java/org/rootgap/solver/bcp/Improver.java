package org.rootgap.solver.bcp;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.heuristic.Annealing;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.search.Search;

/** Shares the primal heuristic among the threads: any of them may run it, one at a time. */
final class Improver {
  /** A few milliseconds, after which an idle thread looks for a node again. */
  private static final long SLICE = 1_000_000;

  /** A busy thread gives the heuristic one tried place for so many units of its own work. */
  private static final int WORK_PER_PLACE = Integer.getInteger("share", 10);

  private final Search search;

  /** Null if the heuristic is turned off. */
  private final Annealing annealing;

  private final Semaphore turn = new Semaphore(1);

  /** The places that the heuristic is owed; below zero while idle threads keep it ahead. */
  private final AtomicLong owed = new AtomicLong();

  Improver(Network network, Search search) {
    this.search = search;
    annealing =
        search.options().has(SolveOptions.Flag.NO_HEURISTIC)
            ? null
            : new Annealing(network, search, search.options().seed());
  }

  /**
   * Runs the heuristic for so many tried places, unless it is off or in use. Returns whether it
   * ran.
   */
  boolean run(long places) {
    if (annealing == null || !turn.tryAcquire()) return false;
    try {
      for (long left = places; left > 0; left = search.stopped() ? 0 : left - SLICE) {
        long slice = Math.min(SLICE, left);
        search.tally().time("heuristic", () -> annealing.improve(slice));
      }
      owed.addAndGet(-places);
      return true;
    } finally {
      turn.release();
    }
  }

  /** For a thread that has nothing else to do. */
  boolean runIdle() {
    return run(SLICE);
  }

  /** Gives the heuristic its share of this much work by the exact search. */
  void keepUpWith(long work) {
    long places = owed.addAndGet(work / WORK_PER_PLACE);
    if (places >= SLICE) run(places);
  }

  /** Lets a round start from the LP's routes. */
  void suggest(Fractional solution) {
    if (annealing != null) annealing.suggest(solution.tripsByValue());
  }
}
