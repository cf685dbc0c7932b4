package org.rootgap.solver.spp.lagrangian;

import java.util.BitSet;
import java.util.Optional;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.spp.bound.Care;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;

/**
 * One side of a cooperation: relax-and-cut on its own network. Beyond the matrix and the signal to
 * stop, it knows only what a briefing says and tells only what its report says.
 */
final class Worker implements Goal {
  private static final MultipliersFormat FORMAT = new MultipliersFormat();

  private final Matrix matrix;
  private final Runnable checkStop;
  private final RelaxAndCut relaxation;
  private long ceiling;
  private int steps;
  private int cuts;

  /** The message to a worker: a node, the best plan's ceiling, and multipliers with their cuts. */
  record Briefing(BitSet columns, long ceiling, Multipliers multipliers, Care care) {
    void write(Encoder out) {
      FORMAT.write(multipliers, out.set(columns).number(ceiling));
      out.text(care.name());
    }

    static Briefing read(Decoder in) {
      return new Briefing(in.set(), in.number(), FORMAT.read(in), Care.valueOf(in.text()));
    }
  }

  /**
   * The message from a worker.
   *
   * @param columns those that it has not ruled out
   * @param multipliers absent if it has closed the node
   */
  record Report(
      BitSet columns, long bound, Optional<Multipliers> multipliers, int steps, int cuts) {
    void write(Encoder out) {
      out.set(columns).number(bound).optional(multipliers, state -> FORMAT.write(state, out));
      out.natural(steps).natural(cuts);
    }

    static Report read(Decoder in) {
      return new Report(
          in.set(), in.number(), in.optional(() -> FORMAT.read(in)), in.natural(), in.natural());
    }
  }

  Worker(Matrix matrix, NetworkRows rows, RelaxAndCut.Cutting cutting, Runnable checkStop) {
    this.matrix = matrix;
    this.checkStop = checkStop;
    relaxation = RelaxAndCut.onNetwork(matrix, this, cutting, rows);
  }

  Report answer(Briefing briefing) {
    ceiling = briefing.ceiling();
    steps = 0;
    cuts = 0;
    Domain domain = new Domain(matrix, briefing.columns());
    Optional<Estimate<Multipliers>> estimate =
        relaxation.solve(domain, briefing.multipliers(), briefing.care(), bound -> {});
    long bound = estimate.map(open -> open.prices().bound()).orElse(Search.CLOSED);
    return new Report(domain.asSet(), bound, estimate.map(Estimate::state), steps, cuts);
  }

  @Override
  public long ceiling() {
    return ceiling;
  }

  @Override
  public void accept(int[] columns, long cost) {
    throw new IllegalStateException("A worker only bounds: partitions are found from its reports");
  }

  @Override
  public void spend(long work) {
    checkStop.run();
  }

  @Override
  public void iterated() {
    steps++;
  }

  @Override
  public void cutsAdded(int count) {
    cuts += count;
  }
}
