package org.rootgap.solver.heuristic;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Trip;
import org.rootgap.solver.search.Search;

/**
 * Slack induction by string removals (Christiaens and Vanden Berghe, 2020), in rounds. Unlike the
 * paper it lets vehicles be overloaded at a price that adapts, which tight fleets need. It works in
 * slices of counted work, on one thread at a time.
 */
public final class Annealing {
  /** The penalty is steered so that about this share of the drafts overload no vehicle. */
  private static final double FEASIBLE_SHARE = 0.25;

  /** The routes of a draft within this share of the best plan are harvested. */
  private static final double RIPE = 0.015;

  /** An overload lasts until a step comes near it again, so a large plan needs more. */
  private static final int LEAST_STEPS_PER_ADJUSTMENT = 100;

  /** What a step costs besides its insertions, in places tried. */
  private static final int STEP_WORK = 300;

  private final Network network;
  private final Search search;
  private final SplittableRandom random;
  private final Draft draft;
  private final StringRemoval removal;
  private final GreedyInsertion insertion;
  private final Retyping retyping;
  private final double usualLeg;
  private final double usualPenalty;
  private final int stepsPerAdjustment;
  private final Restarts restarts;
  private final Harvest harvest;

  private double penalty;
  private double temperature;
  private double cooling;

  private long stepsLeft;
  private long steps;

  private int feasibleSteps;

  /**
   * The best draft, if it has not been offered yet: offers are checked, which is slow beside a
   * step.
   */
  private List<Trip> unoffered;

  private long bestCost = Long.MAX_VALUE;

  /**
   * A heuristic that offers its plans to the search, and the routes of good drafts to the harvest.
   */
  public Annealing(Network network, Search search, Restarts restarts, Harvest harvest, long seed) {
    this.harvest = harvest;
    this.restarts = restarts;
    this.network = network;
    this.search = search;
    random = new SplittableRandom(seed);
    draft = new Draft(network);
    removal = new StringRemoval(draft, random);
    insertion = new GreedyInsertion(draft, random);
    retyping = new Retyping(draft, random);
    usualLeg = network.usualLeg();
    usualPenalty = usualLeg * network.customers() / Math.max(1, network.totalDemand());
    penalty = 20 * usualPenalty;
    stepsPerAdjustment = Math.max(LEAST_STEPS_PER_ADJUSTMENT, network.customers());
  }

  /**
   * Goes on for about so many tried places, a few nanoseconds each, and returns their number. The
   * first call always drafts a plan.
   */
  public long improve(long work, BooleanSupplier calledAway) {
    long before = work();
    do {
      if (stepsLeft-- <= 0) startRound();
      step();
      if (++steps % stepsPerAdjustment == 0) adjustPenalty();
    } while (work() - before < work
        && !calledAway.getAsBoolean()
        && (steps % 16 != 0 || !search.stopped()));
    if (unoffered != null) search.offer(network.plan(unoffered));
    unoffered = null;
    return work() - before;
  }

  /** Plays one whole round, and returns the places tried. */
  public long playRound() {
    long tried = improve(0, () -> false);
    return tried + improve(Long.MAX_VALUE, () -> stepsLeft <= 0);
  }

  private long work() {
    return insertion.work() + steps * STEP_WORK;
  }

  private void startRound() {
    List<Trip> best =
        Optional.ofNullable(unoffered)
            .or(() -> search.plan().map(network::trips))
            .orElse(List.of());
    Restarts.Round round = restarts.next(best, random);
    draft.replaceWith(round.start());
    // Until there is a plan, a feasible one matters more than a cheap one.
    insertion.recreate(best.isEmpty() ? penalty * 1e6 : penalty);
    draft.keep();
    noteIfBest();
    temperature = usualLeg * round.heat();
    stepsLeft = (long) (round.stepsPerCustomer() * network.customers());
    cooling = Math.pow(round.cold() / round.heat(), 1.0 / stepsLeft);
  }

  private void step() {
    int shortfall = draft.shortfall();
    double allowed = penalisedCost() - temperature * Math.log(1 - random.nextDouble());
    removal.ruin();
    retyping.shake();
    insertion.recreate(penalty);
    retyping.settle(penalty);
    noteIfBest();
    if (draft.shortfall() < shortfall
        || draft.shortfall() == shortfall && penalisedCost() <= allowed) {
      if (penalisedCost() < (1 + RIPE) * search.ceiling()) {
        for (int index = 0; index < draft.touchedCount(); index++)
          harvest.note(draft.tours[draft.touched(index)]);
      }
      draft.keep();
    } else {
      draft.undo();
    }
    if (draft.excess() == 0) feasibleSteps++;
    temperature *= cooling;
  }

  private double penalisedCost() {
    return draft.cost() + penalty * draft.excess();
  }

  private void noteIfBest() {
    if (draft.cost() < bestCost && draft.cost() <= search.ceiling() && draft.isFeasible()) {
      bestCost = draft.cost();
      unoffered = draft.trips();
    }
  }

  private void adjustPenalty() {
    penalty *= feasibleSteps < FEASIBLE_SHARE * stepsPerAdjustment ? 1.1 : 0.93;
    penalty = Math.max(usualPenalty / 10, Math.min(penalty, usualPenalty * 1e5));
    feasibleSteps = 0;
  }
}
