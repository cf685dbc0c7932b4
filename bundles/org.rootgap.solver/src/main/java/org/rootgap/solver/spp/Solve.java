package org.rootgap.solver.spp;

import java.util.Optional;
import org.rootgap.model.Partitioning;
import org.rootgap.model.check.PartitionChecker;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.model.solve.SolveListener;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.Status;
import org.rootgap.model.solve.StopSignal;
import org.rootgap.solver.search.Crew;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.search.SearchTree;
import org.rootgap.solver.spp.bound.Relaxation;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;
import org.rootgap.solver.spp.matrix.Presolve;

/** One solve of a whole problem: the search as the goal of its threads, and the tree over them. */
final class Solve implements Goal {
  private final Encoding encoding;
  private final Search search;
  private final Techniques techniques;

  /** Makes the relaxation of one thread. */
  interface Relaxations<S> {
    Relaxation<S> of(Matrix matrix, Solve solve);
  }

  private Solve(Encoding encoding, Search search) {
    this.encoding = encoding;
    this.search = search;
    techniques = Techniques.of(search.options());
  }

  /** Solves with a tree on so many threads. */
  static <S> Result run(
      Partitioning problem,
      SolveOptions options,
      SolveListener listener,
      StopSignal signal,
      int threads,
      Relaxations<S> relaxations) {
    StopSignal stop = Search.withTimeLimit(signal, options);
    Optional<String> uncovered = new PartitionChecker(problem).infeasibility();
    if (uncovered.isPresent()) return Result.without(Status.INFEASIBLE, uncovered.get());
    Encoding encoding = new Encoding(problem);
    Search search = new Search(problem, options, listener, stop, encoding.scale());
    search.explainInfeasibility("No choice of candidates covers each task exactly once");
    search.tally().addCuts(Techniques.CUT_FAMILY, 0);
    Solve solve = new Solve(encoding, search);
    search.guard(() -> solve.grow(threads, relaxations));
    return search.result();
  }

  private <S> void grow(int threads, Relaxations<S> relaxations) {
    Optional<Matrix> reduced =
        search.tally().timed("presolve", () -> Presolve.of(encoding.matrix(), this));
    if (reduced.isEmpty()) {
      search.raiseRootBound(Search.CLOSED);
      return;
    }
    Matrix matrix = reduced.get();
    SearchTree<Node<S>> tree = new SearchTree<>(search, Node.root(matrix));
    Crew.run(
        search,
        threads,
        worker -> {
          try (Relaxation<S> relaxation = relaxations.of(matrix, this)) {
            BranchAndCut<S> nodes = new BranchAndCut<>(matrix, this, relaxation, techniques);
            tree.run(
                (node, bound) -> nodes.solve(node, raised -> bound.raise(encoding.onPlan(raised))));
          }
        });
  }

  Search search() {
    return search;
  }

  Techniques techniques() {
    return techniques;
  }

  @Override
  public long ceiling() {
    return encoding.onColumns(search.ceiling());
  }

  @Override
  public void accept(int[] columns, long cost) {
    if (!search.offer(encoding.plan(columns)))
      throw new IllegalStateException("A partition of the reduced matrix is none of the problem");
  }

  @Override
  public void spend(long work) {
    search.checkStop();
  }

  @Override
  public void iterated() {
    search.iterated();
  }

  @Override
  public void cutsAdded(int count) {
    search.tally().addCuts(Techniques.CUT_FAMILY, count);
  }

  @Override
  public void cutRound(int added, long before, long after) {
    search.report(
        new SolveEvent.CutRound(
            Techniques.CUT_FAMILY, added, shown(before), shown(Math.max(before, after))));
  }

  @Override
  public void relaxed() {
    search.reached(SolveEvent.Stage.RELAXED);
  }

  private double shown(long bound) {
    return search.shown(encoding.onPlan(bound));
  }
}
