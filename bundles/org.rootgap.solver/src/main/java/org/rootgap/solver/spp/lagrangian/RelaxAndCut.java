package org.rootgap.solver.spp.lagrangian;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.rootgap.solver.spp.bound.Care;
import org.rootgap.solver.spp.bound.Estimate;
import org.rootgap.solver.spp.bound.Relaxation;
import org.rootgap.solver.spp.bound.Split;
import org.rootgap.solver.spp.clique.CliqueSeparator;
import org.rootgap.solver.spp.clique.ConflictGraph;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Goal;
import org.rootgap.solver.spp.matrix.Matrix;
import org.rootgap.solver.spp.matrix.Point;
import org.rootgap.solver.spp.matrix.Prices;
import org.rootgap.solver.spp.matrix.Row;

/**
 * Non-delayed relax-and-cut (Cavalcante, de Souza and Lucena, 2008): every step of the ascent looks
 * for violated cliques through the subproblem's columns, and dualises them at once. The ascent runs
 * in spells on a core. After each, all columns are priced for a safe bound, and fixed by it.
 */
public final class RelaxAndCut implements Relaxation<Multipliers> {
  /** A step aims no higher than this share of a typical partition's cost. */
  private static final double HIGHEST_AIM = 0.05;

  /**
   * The inner ascent for a new cut takes one more step for each so many outer ones, up to so many.
   */
  private static final int WARM_STEPS = 30;

  private static final double RESTART_STEP_FACTOR = 0.02;

  private final Matrix matrix;
  private final Goal goal;
  private final Cutting cutting;
  private final Function<Core, Subproblem> subproblems;
  private final CutPool pool;
  private final Branching branching;
  private final double typicalCost;
  private int nextSeed;

  /** Whether cliques are separated, and how a new one gets its first multiplier. */
  public enum Cutting {
    /** No cuts. */
    OFF,
    /** It starts at zero. */
    COLD,
    /** A short inner ascent, without separation, follows each new cut. */
    WARM
  }

  /**
   * How long an ascent goes on.
   *
   * @param steps in a spell
   * @param patience how many spells may gain too little
   * @param leastGain as a share of the gap
   */
  private record Schedule(int steps, int mostSpells, int patience, double leastGain) {
    static Schedule of(Care care) {
      return switch (care) {
        case UNCUT -> new Schedule(100, 60, 4, 0.002);
        case ROOT -> new Schedule(100, 100, 8, 0.001);
        case EXHAUSTIVE -> new Schedule(100, 140, 30, 0.002);
        case NODE -> new Schedule(100, 30, 3, 0.03);
        case DIVE -> new Schedule(100, 2, 1, 0.2);
      };
    }
  }

  private RelaxAndCut(
      Matrix matrix, Goal goal, Cutting cutting, Function<Core, Subproblem> subproblems) {
    this.matrix = matrix;
    this.goal = goal;
    this.cutting = cutting;
    this.subproblems = subproblems;
    branching = new Branching(matrix, goal, this::trial);
    pool = new CutPool(300 + matrix.rows());
    double meanLength =
        IntStream.range(0, matrix.columns())
            .map(column -> matrix.rowsOf(column).length)
            .average()
            .orElse(1);
    typicalCost = matrix.meanCost() * matrix.rows() / meanLength;
  }

  /** With every row dualised. */
  public static RelaxAndCut plain(Matrix matrix, Goal goal, Cutting cutting) {
    return new RelaxAndCut(matrix, goal, cutting, FewColumns::new);
  }

  /** With the rows of a network kept in the subproblem. */
  public static RelaxAndCut onNetwork(Matrix matrix, Goal goal, Cutting cutting, NetworkRows rows) {
    return new RelaxAndCut(matrix, goal, cutting, core -> new Flow(core, rows));
  }

  /** With two networks, each on its own copy of the columns. */
  public static RelaxAndCut decomposed(Matrix matrix, Goal goal, Cutting cutting) {
    NetworkRows first = NetworkRows.of(matrix);
    NetworkRows second = first.another(matrix);
    return new RelaxAndCut(matrix, goal, cutting, core -> new Decomposition(core, first, second));
  }

  @Override
  public Multipliers start(Domain domain) {
    return Multipliers.first(domain);
  }

  @Override
  public Optional<Estimate<Multipliers>> solve(
      Domain domain, Multipliers from, Care care, LongConsumer bounds) {
    Schedule schedule = Schedule.of(care);
    boolean separating = cutting != Cutting.OFF && care != Care.UNCUT && care != Care.DIVE;
    Estimate<Multipliers> latest = priced(domain, from.withStepsOf(RESTART_STEP_FACTOR), bounds);
    Estimate<Multipliers> best = latest;
    BitSet wanted = new BitSet();
    int patience = schedule.patience();
    for (int spell = 0; spell < schedule.mostSpells() && patience > 0; spell++) {
      if (!latest.prices().fix(domain, goal.ceiling())) return Optional.empty();
      if (domain.isDecided()) break;
      for (int column : latest.point().columns()) wanted.set(column);
      Core core = new Core(domain, latest.prices(), wanted);
      Volume volume = new Volume(core, subproblems.apply(core), latest.state());
      Optional<CliqueSeparator> separator =
          separating
              ? Optional.of(
                  new CliqueSeparator(ConflictGraph.around(core.columns, domain, latest.prices())))
              : Optional.empty();
      int added = ascend(volume, core, separator, spell * schedule.steps(), schedule.steps());
      Estimate<Multipliers> next = priced(domain, volume.multipliers(), bounds);
      long was = best.prices().bound();
      long is = next.prices().bound();
      if (added > 0) goal.cutsAdded(added);
      if (added > 0 && care.cutsRoot()) goal.cutRound(added, was, is);
      // While the core overrates the bound it is still growing, and the ascent is not at its end.
      double promised = Math.max(is, volume.value()) - was;
      if (promised < schedule.leastGain() * aim(was)) patience--;
      for (int column :
          next.prices()
              .cheapest(
                  domain, Core.width(domain) / 2, missed -> next.prices().reduced(missed) < 0))
        wanted.set(column);
      // Where the core has misled the ascent, it starts again with the columns that it missed.
      if ((double) was - is <= Math.abs(promised)) latest = next;
      if (is >= was || best.point() == Point.EMPTY && latest == next) best = next;
    }
    return best.prices().fix(domain, goal.ceiling()) ? Optional.of(best) : Optional.empty();
  }

  private Estimate<Multipliers> priced(
      Domain domain, Multipliers multipliers, LongConsumer bounds) {
    Prices prices = Prices.of(domain, multipliers.duals());
    bounds.accept(prices.bound());
    return new Estimate<>(prices, multipliers.average(), multipliers);
  }

  /** How far above a bound to aim: past the ceiling, so that a node can be closed. */
  private double aim(double bound) {
    return Math.min(
        HIGHEST_AIM * typicalCost, Math.max(0, goal.ceiling() - bound) + 1e-4 * typicalCost);
  }

  /** Runs a spell, and returns the number of cuts that are new to the pool. */
  private int ascend(
      Volume volume, Core core, Optional<CliqueSeparator> separator, int stepsBefore, int steps) {
    if (separator.isPresent())
      for (Row cut : pool.cuts()) if (volume.violates(cut)) volume.dualise(cut);
    int added = 0;
    // A core is not trusted far from where it was chosen.
    double farthest = volume.value() + 4 * HIGHEST_AIM * typicalCost;
    for (int step = 0;
        step < steps && volume.value() < farthest && !passesCeiling(volume);
        step++) {
      step(volume);
      int found = separator.isPresent() ? separate(volume, core, separator.get()) : 0;
      added += found;
      if (found > 0 && cutting == Cutting.WARM)
        for (int inner = Math.min(WARM_STEPS, 1 + (stepsBefore + step) / WARM_STEPS);
            inner > 0;
            inner--) step(volume);
    }
    return added;
  }

  /** The margin covers the rounding of the multipliers. */
  private boolean passesCeiling(Volume volume) {
    return volume.value() > goal.ceiling() + 1e-7 * typicalCost + matrix.columns();
  }

  private void step(Volume volume) {
    goal.spend(1);
    goal.iterated();
    volume.step(aim(volume.value()));
  }

  /** Looks through a few of the columns that the subproblem has just chosen, each in its turn. */
  private int separate(Volume volume, Core core, CliqueSeparator separator) {
    int added = 0;
    int seeds = 1 + matrix.rows() / 400;
    for (int looked = 0; looked < core.size() && seeds > 0; looked++) {
      nextSeed = (nextSeed + 1) % core.size();
      if (volume.used()[nextSeed] == 0) continue;
      seeds--;
      if (volume.isBeingCut(core.columns[nextSeed])) continue;
      Optional<Row> clique = separator.through(nextSeed, volume.average());
      if (clique.isEmpty()) continue;
      Row pooled = pool.add(clique.get());
      if (volume.dualise(pooled) && pooled == clique.get()) added++;
    }
    return added;
  }

  @Override
  public Split split(Domain domain, Estimate<Multipliers> estimate, int depth) {
    return branching.choose(domain, estimate, depth);
  }

  private double trial(Domain child, Estimate<Multipliers> parent, int steps) {
    BitSet wanted = new BitSet();
    for (int column : parent.point().columns()) wanted.set(column);
    Core core = new Core(child, parent.prices(), wanted);
    Volume volume =
        new Volume(core, subproblems.apply(core), parent.state().withStepsOf(RESTART_STEP_FACTOR));
    goal.spend(steps);
    for (int step = 0; step < steps && !passesCeiling(volume); step++)
      volume.step(aim(volume.value()));
    return volume.value();
  }
}
