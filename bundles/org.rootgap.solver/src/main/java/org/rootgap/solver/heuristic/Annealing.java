package org.rootgap.solver.heuristic;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Trip;
import org.rootgap.solver.search.Search;

/**
 * Slack induction by string removals (Christiaens and Vanden Berghe, 2020), in rounds that grow
 * longer. Unlike the paper it lets vehicles be overloaded at a price that adapts, which tight
 * fleets need, and it can start a round from the routes of an LP. It works in slices of counted
 * work; one thread at a time may run it, and any may call {@link #suggest}.
 */
public final class Annealing {
  /** Temperatures, in usual legs. */
  private static final double HOT = 1.0;

  private static final double WARM = 0.3;
  private static final double COLD = 0.02;

  private static final int FIRST_ROUND_STEPS_PER_CUSTOMER = 100;
  private static final double ROUND_GROWTH = 1.3;

  /** The penalty is steered so that about this share of the drafts overload no vehicle. */
  private static final double FEASIBLE_SHARE = 0.4;

  private static final int STEPS_PER_ADJUSTMENT = 100;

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
  private final AtomicReference<List<Trip>> suggestion = new AtomicReference<>();

  private double penalty;
  private double temperature;
  private double cooling;
  private double roundSteps;
  private long stepsLeft;
  private long steps;
  private int rounds;
  private int feasibleSteps;

  /**
   * The best draft, if it has not been offered yet: offers are checked, which is slow beside a
   * step.
   */
  private List<Trip> unoffered;

  private long bestCost = Long.MAX_VALUE;

  /** A heuristic that offers its plans to the search. */
  public Annealing(Network network, Search search, long seed) {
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
    roundSteps = FIRST_ROUND_STEPS_PER_CUSTOMER * network.customers();
  }

  /** Asks that a round start from these routes, the best first. They may overlap. */
  public void suggest(List<Trip> trips) {
    suggestion.set(trips);
  }

  /** The rounds that have begun. */
  public int rounds() {
    return rounds;
  }

  /**
   * Goes on for about so many tried places, a few nanoseconds each. The first call always drafts a
   * plan.
   */
  public void improve(long work) {
    long until = work() + work;
    do {
      if (stepsLeft-- <= 0) startRound();
      step();
      if (++steps % STEPS_PER_ADJUSTMENT == 0) adjustPenalty();
    } while (work() < until && (steps % 16 != 0 || !search.stopped()));
    if (unoffered != null) search.offer(network.plan(unoffered));
    unoffered = null;
  }

  private long work() {
    return insertion.work() + steps * STEP_WORK;
  }

  /** Rounds take turns to start from the best plan, and from the LP's routes or from nothing. */
  private void startRound() {
    Optional<List<Trip>> best =
        Optional.ofNullable(unoffered).or(() -> search.plan().map(network::trips));
    boolean fromBest = rounds % 3 == 0 && best.isPresent();
    List<Trip> start = fromBest ? best.get() : suggestion.getAndSet(null);
    draft.replaceWith(start == null ? List.of() : start);
    insertion.recreate(rounds == 0 ? penalty * 1e6 : penalty);
    draft.keep();
    noteIfBest();
    temperature = usualLeg * (start == null ? HOT : WARM);
    stepsLeft = (long) roundSteps;
    cooling = Math.pow(COLD * usualLeg / temperature, 1 / roundSteps);
    roundSteps *= ROUND_GROWTH;
    rounds++;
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
    penalty *= feasibleSteps < FEASIBLE_SHARE * STEPS_PER_ADJUSTMENT ? 1.1 : 0.93;
    penalty = Math.max(usualPenalty / 10, Math.min(penalty, usualPenalty * 1e5));
    feasibleSteps = 0;
  }
}
