package org.rootgap.solver.tsptw;

import org.rootgap.model.solve.SolveOptions.Flag;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.tsptw.network.Goal;
import org.rootgap.solver.tsptw.tour.TourFinder;

/** Takes tours to the plan checker, and runs the heuristic where the options allow it. */
final class Tours implements Goal {
  private final Search search;
  private final TourProblem problem;
  private final TourFinder finder;
  private final boolean heuristic;

  Tours(Search search, TourProblem problem) {
    this.search = search;
    this.problem = problem;
    finder = new TourFinder(problem.network(), this, search.options().seed());
    heuristic = !search.options().has(Flag.NO_HEURISTIC);
    search.plan().map(problem::tour).ifPresent(finder::remember);
  }

  @Override
  public long ceiling() {
    return search.ceiling();
  }

  /** A tour that only the rounding of times lets through may have dominated a real one. */
  @Override
  public void offer(int[] tour) {
    if (!search.offer(problem.plan(tour))) {
      throw new IllegalStateException("a tour lies too close to a time limit to be decided");
    }
    finder.remember(tour);
  }

  @Override
  public void poll() {
    search.checkStop();
  }

  /** Searches on from the best tour, for about so many moves tried. */
  void improve(long work) {
    if (heuristic) search.tally().time("heuristic", () -> finder.search(work));
  }

  /** Searches from an order of the nodes that the LP suggests. */
  void repair(int[] order, long work) {
    if (heuristic) search.tally().time("heuristic", () -> finder.searchFrom(order, work));
  }
}
