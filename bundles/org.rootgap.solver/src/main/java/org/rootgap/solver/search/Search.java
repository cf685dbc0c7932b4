package org.rootgap.solver.search;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.rootgap.lp.LpException;
import org.rootgap.model.Instance;
import org.rootgap.model.Partitioning;
import org.rootgap.model.Plan;
import org.rootgap.model.check.PartitionChecker;
import org.rootgap.model.check.PlanChecker;
import org.rootgap.model.check.PlanReport;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.model.solve.SolveEvent.Stage;
import org.rootgap.model.solve.SolveListener;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.Status;
import org.rootgap.model.solve.StopSignal;
import org.rootgap.model.solve.UnfitStateException;

/**
 * One solve's best plan, bound and stop signal, shared by its threads. It alone decides the status:
 * a proof is a bound above the {@linkplain #ceiling() ceiling}, and a plan is one that the checker
 * has passed. Costs and bounds are in ticks.
 *
 * <p>A bound need only hold for plans at or below the ceiling, so a solver may discard all others.
 */
public final class Search {
  /** The bound of what is proved to hold no plan at or below the ceiling. */
  public static final long CLOSED = Long.MAX_VALUE;

  private final SolveOptions options;
  private final SolveListener listener;
  private final StopSignal stop;
  private final CostScale scale;

  /** The cost of a plan that the checker passes. */
  private final Function<Plan, OptionalDouble> checker;

  private final Tally tally = new Tally();
  private final Continuity continuity = new Continuity(this);
  private final Set<Stage> stages = EnumSet.noneOf(Stage.class);

  private volatile long ceiling;
  private volatile boolean over;
  private Plan plan;
  private double objective = Double.POSITIVE_INFINITY;

  /** No plan has negative ticks, so zero is a bound from the start. */
  private long bound;

  private long rootBound = -1;
  private double reportedBound;
  private long iterations;
  private String failure;
  private String infeasibility = "No plan serves every customer within the limits";

  /** What a checkpoint holds of a search, besides its plan, its counts and its nodes. */
  record Standing(
      long bound, long rootBound, long iterations, List<Stage> stages, String infeasibility) {}

  /**
   * Starts a search, with the options' cutoff, starting plan and checkpoint.
   *
   * @param stop from {@link #withTimeLimit}
   * @throws IllegalArgumentException if the starting plan is infeasible
   * @throws UnfitStateException if the checkpoint has discarded plans that are of interest now
   */
  public Search(
      Instance instance,
      SolveOptions options,
      SolveListener listener,
      StopSignal stop,
      CostScale scale) {
    this(costing(new PlanChecker(instance)), options, listener, stop, scale);
    options.start().ifPresent(start -> startFrom(start, instance));
    connect();
  }

  /** As for routing, for a set partitioning problem. */
  public Search(
      Partitioning problem,
      SolveOptions options,
      SolveListener listener,
      StopSignal stop,
      CostScale scale) {
    this(costing(new PartitionChecker(problem)), options, listener, stop, scale);
    if (options.start().isPresent() && !offer(options.start().get()))
      throw new IllegalArgumentException("The starting plan does not cover each task exactly once");
    connect();
  }

  private Search(
      Function<Plan, OptionalDouble> checker,
      SolveOptions options,
      SolveListener listener,
      StopSignal stop,
      CostScale scale) {
    this.options = options;
    this.listener = listener;
    this.stop = stop;
    this.scale = scale;
    this.checker = checker;
    reportedBound = scale.cost(0);
    ceiling = scale.dearestPlan();
    options.cutoff().ifPresent(cutoff -> ceiling = Math.min(ceiling, scale.below(cutoff)));
  }

  private void connect() {
    options.keeper().ifPresent(continuity::keepWith);
    options.workers().ifPresent(workers -> workers.onPlan(this::adopt));
  }

  private static Function<Plan, OptionalDouble> costing(PlanChecker checker) {
    return plan -> {
      PlanReport report = checker.check(plan);
      return report.feasible() ? OptionalDouble.of(report.cost()) : OptionalDouble.empty();
    };
  }

  private static Function<Plan, OptionalDouble> costing(PartitionChecker checker) {
    return plan ->
        checker.violation(plan).isEmpty()
            ? OptionalDouble.of(checker.cost(plan))
            : OptionalDouble.empty();
  }

  /**
   * The signal, also raised at the options' time limit from now. Call it first thing in a solve.
   */
  public static StopSignal withTimeLimit(StopSignal stop, SolveOptions options) {
    long began = System.nanoTime();
    long limit = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    return () -> stop.raised() || System.nanoTime() - began >= limit;
  }

  /** The options of this solve. */
  public SolveOptions options() {
    return options;
  }

  /** The scale of costs and bounds. */
  public CostScale scale() {
    return scale;
  }

  /** The record of effort. */
  public Tally tally() {
    return tally;
  }

  /** The most that a plan can cost and still be of interest. It only falls. */
  public long ceiling() {
    return ceiling;
  }

  /** Whether a bound rules out every plan of interest. */
  public boolean prunes(long lowerBound) {
    return lowerBound > ceiling;
  }

  /** The best plan so far. */
  public synchronized Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Keeps the plan if it is feasible and the best so far. Returns whether it is feasible. */
  public boolean offer(Plan candidate) {
    OptionalDouble cost = checker.apply(candidate);
    cost.ifPresent(checked -> keepIfBetter(candidate, checked));
    return cost.isPresent();
  }

  /**
   * As {@link #offer}, for the best plan of another process. That has pruned against it, so it is
   * kept even if it is better only within the tolerance.
   */
  boolean adopt(Plan candidate) {
    OptionalDouble cost = checker.apply(candidate);
    synchronized (this) {
      if (cost.isPresent() && scale.belowPlan(cost.getAsDouble()) < ceiling)
        keep(candidate, cost.getAsDouble());
    }
    return cost.isPresent();
  }

  synchronized Incumbent incumbent() {
    return new Incumbent(ceiling, plan());
  }

  synchronized Standing standing() {
    return new Standing(bound, rootBound, iterations, List.copyOf(stages), infeasibility);
  }

  synchronized void resumeAt(Standing earlier) {
    rootBound = earlier.rootBound();
    iterations = earlier.iterations();
    stages.addAll(earlier.stages());
    infeasibility = earlier.infeasibility();
    raiseBound(earlier.bound());
  }

  Continuity continuity() {
    return continuity;
  }

  /** Takes a valid bound on the whole problem. A weaker one than before changes nothing. */
  public synchronized void raiseBound(long lowerBound) {
    bound = Math.max(bound, lowerBound);
    publishBound();
  }

  /** As {@link #raiseBound}, for a bound of the root's relaxation. */
  public synchronized void raiseRootBound(long lowerBound) {
    rootBound = Math.max(rootBound, Math.max(0, lowerBound));
    raiseBound(lowerBound);
  }

  /** Gives the words for the result, should the bound prove that there is no plan. */
  public synchronized void explainInfeasibility(String reason) {
    infeasibility = reason;
  }

  /** Whether to return now: there is a proof, a failure, a stop, or a limit has been reached. */
  public boolean stopped() {
    if (!over && stop.raised()) over = true;
    return over;
  }

  /** Throws {@link Stopped} if {@link #stopped()}. Costs about as much as reading the clock. */
  public void checkStop() {
    if (stopped()) throw new Stopped();
  }

  /** Ends the search on every thread. */
  public void finish() {
    over = true;
  }

  /** Runs a thread's part of the search. A breakdown ends the search as failed, never as proved. */
  public void guard(Runnable work) {
    try {
      work.run();
    } catch (Stopped stopped) {
      finish();
    } catch (UnfitStateException unfit) {
      finish();
      throw unfit;
    } catch (OutOfMemoryError error) {
      fail("The solver ran out of memory");
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError error) {
      fail(
          error instanceof LpException
              ? error.getMessage()
              : "The solver broke down: "
                  + error
                  + Arrays.stream(error.getStackTrace())
                      .findFirst()
                      .map(frame -> " in " + frame)
                      .orElse(""));
    }
  }

  /** Passes an event to the listener. */
  public synchronized void report(SolveEvent event) {
    listener.on(event);
  }

  /** Reports one more pass of the innermost loop. */
  public synchronized void iterated() {
    report(new SolveEvent.Iterated(++iterations));
  }

  /** Reports a stage with the current bound, unless it has been reached before. */
  public synchronized void reached(Stage stage) {
    if (stages.add(stage)) report(new SolveEvent.Reached(stage, shown(bound)));
  }

  /**
   * A bound on the whole problem in the instance's units: unrounded, and at most the best plan or
   * the cutoff.
   */
  public synchronized double shown(long lowerBound) {
    double limit = Math.min(objective, options.cutoff().orElse(scale.cost(scale.dearestPlan())));
    return Math.min(limit, scale.cost(Math.max(0, lowerBound)));
  }

  /** The result as things stand. */
  public synchronized Result result() {
    Status status = status();
    OptionalDouble none = OptionalDouble.empty();
    boolean infeasible = status == Status.INFEASIBLE;
    return new Result(
        status,
        plan(),
        plan == null ? none : OptionalDouble.of(objective),
        infeasible ? none : OptionalDouble.of(roundedBound()),
        infeasible || rootBound < 0 ? none : OptionalDouble.of(shown(rootBound)),
        Optional.ofNullable(infeasible ? infeasibility : failure),
        tally.effort());
  }

  private Status status() {
    if (failure != null) return Status.FAILED;
    if (!prunes(bound)) return plan == null ? Status.UNKNOWN : Status.FEASIBLE;
    if (plan != null) return Status.OPTIMAL;
    return ceiling < scale.dearestPlan() ? Status.CUTOFF : Status.INFEASIBLE;
  }

  private void startFrom(Plan start, Instance instance) {
    PlanReport report = new PlanChecker(instance).check(start);
    if (!report.feasible()) {
      throw new IllegalArgumentException(
          "The starting plan is infeasible. " + report.violations().get(0).message());
    }
    keepIfBetter(
        new Plan(start.routes().stream().filter(route -> !route.stops().isEmpty()).toList()),
        report.cost());
  }

  private synchronized void keepIfBetter(Plan candidate, double cost) {
    boolean wanted = plan == null && options.cutoff().isEmpty() || scale.ticks(cost) <= ceiling;
    if (wanted) keep(candidate, cost);
  }

  private void keep(Plan candidate, double cost) {
    // A plan that comes after the proof can differ from the best by the tolerance at most.
    if (plan != null && prunes(bound)) return;
    plan = candidate;
    objective = cost;
    ceiling = Math.min(ceiling, scale.belowPlan(cost));
    report(new SolveEvent.PlanFound(candidate, cost));
    publishBound();
  }

  private void publishBound() {
    double rounded = roundedBound();
    boolean infeasible = prunes(bound) && plan == null && ceiling == scale.dearestPlan();
    if (rounded > reportedBound && !infeasible) {
      reportedBound = rounded;
      report(new SolveEvent.BoundRaised(rounded));
    }
    if (prunes(bound)
        || plan != null
            && options.targetGap() > 0
            && objective - rounded <= options.targetGap() * Math.abs(objective)) finish();
  }

  private double roundedBound() {
    return shown(prunes(bound) ? CLOSED : scale.roundUp(bound));
  }

  private synchronized void fail(String reason) {
    if (failure == null) failure = reason;
    finish();
  }
}
