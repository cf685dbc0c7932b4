package org.rootgap.solver.spp.lagrangian;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.search.Errands;
import org.rootgap.solver.spp.bound.Care;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.bound.Relaxation;
import org.rootgap.solver.spp.bound.Split;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;
import org.rootgap.solver.spp.matrix.Prices;

/**
 * Two workers on two networks, which ascend at the same time. After each cycle, each goes on from
 * the other's multipliers, with the cuts and the fixings of both. Cycles are in step, so the answer
 * is the same on one thread as on two. In a cluster, each half goes to another process that is
 * idle.
 */
public final class Cooperation implements Relaxation<Multipliers> {
  /** The dissertation saw no gain after the fourth. */
  private static final int ROOT_CYCLES = 4;

  private final Goal goal;
  private final Errands errands;
  private final Worker first;
  private final Worker second;
  private final Optional<ExecutorService> secondThread;

  /** Branches, which is no part of the workers' job. */
  private final RelaxAndCut brancher;

  /**
   * Two workers for this matrix; unless {@code parallel}, they take turns on the caller's thread.
   */
  public Cooperation(
      Matrix matrix, Goal goal, RelaxAndCut.Cutting cutting, boolean parallel, Errands errands) {
    this.goal = goal;
    this.errands = errands;
    brancher = RelaxAndCut.plain(matrix, goal, RelaxAndCut.Cutting.OFF);
    NetworkRows rows = NetworkRows.of(matrix);
    first = new Worker(matrix, rows, cutting, () -> goal.spend(0));
    second = new Worker(matrix, rows.another(matrix), cutting, () -> goal.spend(0));
    secondThread =
        parallel
            ? Optional.of(Executors.newSingleThreadExecutor(Cooperation::daemon))
            : Optional.empty();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "rootgap-second-network");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public Multipliers start(Domain domain) {
    return Multipliers.first(domain);
  }

  @Override
  public Optional<Estimate<Multipliers>> solve(
      Domain domain, Multipliers from, Care care, LongConsumer bounds) {
    if (care.cutsRoot()) errands.awaitWorkers();
    Estimate<Multipliers> best = null;
    List<Multipliers> starts = List.of(from, from);
    for (int cycle = 0; cycle < (care.cutsRoot() ? ROOT_CYCLES : 1); cycle++) {
      long before = best == null ? Prices.of(domain, from.duals()).bound() : best.prices().bound();
      List<Worker.Report> reports = exchange(domain, starts, care);
      Worker.Report better =
          Collections.max(reports, Comparator.comparingLong(Worker.Report::bound));
      bounds.accept(better.bound());
      announce(reports, care, before, better.bound());
      if (better.multipliers().isEmpty()) return Optional.empty();
      for (int column : domain.columns())
        for (Worker.Report report : reports)
          if (!report.columns().get(column)) domain.remove(column);
      if (!domain.propagate()) return Optional.empty();
      if (best == null || better.bound() > before) {
        Multipliers multipliers = better.multipliers().get();
        best =
            new Estimate<>(
                Prices.of(domain, multipliers.duals()), multipliers.average(), multipliers);
      }
      Multipliers one = reports.get(0).multipliers().orElseThrow();
      Multipliers other = reports.get(1).multipliers().orElseThrow();
      starts = List.of(other.withCuts(one.duals().extras()), one.withCuts(other.duals().extras()));
    }
    return Optional.of(best);
  }

  private List<Worker.Report> exchange(Domain domain, List<Multipliers> starts, Care care) {
    Worker.Briefing forFirst =
        new Worker.Briefing(domain.asSet(), goal.ceiling(), starts.get(0), care);
    Worker.Briefing forSecond =
        new Worker.Briefing(domain.asSet(), goal.ceiling(), starts.get(1), care);
    List<Errands.Errand> sent =
        errands.send(
            List.of(
                out -> forFirst.write(out.flag(true)), out -> forSecond.write(out.flag(false))));
    if (sent.isEmpty()) return exchangeHere(forFirst, forSecond);
    Worker.Report ofSecond =
        sent.size() < 2 ? second.answer(forSecond) : collect(sent.get(1), second, forSecond);
    return List.of(collect(sent.get(0), first, forFirst), ofSecond);
  }

  /** The report of another process, or if that has failed, of the same half here. */
  private static Worker.Report collect(
      Errands.Errand errand, Worker half, Worker.Briefing briefing) {
    return errand.await().map(Worker.Report::read).orElseGet(() -> half.answer(briefing));
  }

  @Override
  public byte[] runErrand(Decoder request) {
    Worker half = request.flag() ? first : second;
    return Encoder.bytesOf(half.answer(Worker.Briefing.read(request))::write);
  }

  private List<Worker.Report> exchangeHere(Worker.Briefing forFirst, Worker.Briefing forSecond) {
    if (secondThread.isEmpty()) return List.of(first.answer(forFirst), second.answer(forSecond));
    CompletableFuture<Worker.Report> awaited =
        CompletableFuture.supplyAsync(() -> second.answer(forSecond), secondThread.get());
    Worker.Report own;
    try {
      own = first.answer(forFirst);
    } finally {
      // Whatever happens here, the other thread is at rest before the search goes on or ends.
      awaited.exceptionally(failure -> null).join();
    }
    try {
      return List.of(own, awaited.join());
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) throw error;
      throw (RuntimeException) failure.getCause();
    }
  }

  private void announce(List<Worker.Report> reports, Care care, long before, long after) {
    for (int step = reports.stream().mapToInt(Worker.Report::steps).sum(); step > 0; step--)
      goal.iterated();
    int cuts = reports.stream().mapToInt(Worker.Report::cuts).sum();
    goal.cutsAdded(cuts);
    if (cuts > 0 && care.cutsRoot()) goal.cutRound(cuts, before, after);
  }

  @Override
  public Split split(Domain domain, Estimate<Multipliers> estimate, int depth) {
    return brancher.split(domain, estimate, depth);
  }

  @Override
  public void close() {
    secondThread.ifPresent(ExecutorService::shutdown);
  }
}
