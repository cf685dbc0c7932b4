package org.rootgap.solver.bcp;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.solver.bcp.branching.Split;
import org.rootgap.solver.bcp.branching.StrongBranching;
import org.rootgap.solver.bcp.cuts.Memory;
import org.rootgap.solver.bcp.master.Column;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.Master;
import org.rootgap.solver.bcp.master.MasterState;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.bcp.pricing.TooHeavy;
import org.rootgap.solver.search.NodeBound;
import org.rootgap.solver.search.Search;

/** The work on one node: price, reduce and cut for as long as that pays, then branch. */
final class NodeRun {
  /** A round that closes less than this share of the gap is a strike. */
  private static final double TAILING_OFF = 0.03;

  private static final double TAILING_OFF_LISTED = 0.08;
  private static final double TAILING_OFF_ROOT_ONLY = 0.0005;
  private static final int ROOT_STRIKES = 3;
  private static final int NODE_STRIKES = 1;

  /**
   * With no good plan the gap says nothing; rounds are then judged against this share of the bound.
   */
  private static final double WIDEST_GAP = 0.03;

  private static final int ROUGH_ROBUST_ROUNDS = 20;
  private static final int ESTIMATE_ROUNDS = 3;

  private static final StrongBranching.Breadth BREADTH = new StrongBranching.Breadth(24, 3);
  private static final StrongBranching.Breadth BREADTH_LISTED = new StrongBranching.Breadth(12, 0);
  private static final long FINISHING_WORK = 200_000_000;

  private final Tools tools;
  private final Search search;
  private final Node node;
  private final NodeBound bound;
  private final Master master;
  private final ColumnGeneration generation;
  private final Separation separation;
  private final Reduction reduction;
  private final boolean rootOnly;

  private RouteSpace space;
  private Memory.Kind memory;

  /** Whether capacity cuts alone still pay; until then no other cut is tried. */
  private boolean robustPhase;

  private boolean tooHeavyForCuts;
  private int strikes;
  private int rounds;
  private int repricingsLeft = 3;

  /** Cuts, and a space of routes that forbids more. */
  private record Round(List<Row> cuts, Optional<RouteSpace.Relaxed> stricter) {
    boolean isEmpty() {
      return cuts.isEmpty() && stricter.isEmpty();
    }
  }

  private NodeRun(Tools tools, Node node, NodeBound bound, Master master) {
    this.tools = tools;
    this.node = node;
    this.bound = bound;
    this.master = master;
    search = tools.search();
    generation = new ColumnGeneration(tools, master, bound, node.duals());
    separation = new Separation(tools, master);
    reduction = new Reduction(tools, master, generation, node.failedGap());
    rootOnly = search.options().has(SolveOptions.Flag.ROOT_ONLY);
    space = node.space();
    memory = node.memory();
    robustPhase = isRoot();
  }

  /** Solves a node and returns its children. */
  static List<Node> solve(Tools tools, Node node, NodeBound bound) {
    try (Master master =
        new Master(tools.network(), tools.search(), tools.engine(), node.master())) {
      return new NodeRun(tools, node, bound, master).run();
    } catch (TooHeavy | OutOfMemoryError heavy) {
      // Even with no cuts the labels do not fit. The node keeps its bound, and there is no proof.
      return List.of();
    }
  }

  private List<Node> run() {
    node.branch().ifPresent(this::impose);
    if (isRoot()) warmUp();
    priceOut();
    if (isRoot()) search.reached(SolveEvent.Stage.RELAXED);
    while (!isPruned()) {
      show();
      tools.tree().revise(bound, asItStands(master.state(), Optional.empty(), node.depth()));
      if (!robustPhase) tools.sidelines().probe(tools, space, generation);
      if (!robustPhase && enumerates(false) || !isPruned() && tighten()) continue;
      if (isPruned() || rootOnly) break;
      if (enumerates(true)) continue;
      if (!isPruned()) finish();
      Optional<Split> split = isPruned() ? Optional.empty() : chooseSplit();
      if (split.isPresent()) return children(split.get());
      if (isPruned() || !forbidAllFalseRoutes() && !pricesAgain()) break;
    }

    return List.of();
  }

  /** Exact pricing is dearest while the duals are poor and routes may break limits. */
  private void warmUp() {
    generation.priceOutRoughly(space);
    forbiddingFalseRoutes(master.solution(), 0).ifPresent(this::narrowTo);
  }

  /** A small pool goes to the set partitioning solver, which mostly closes the node. */
  private void finish() {
    if (!(space instanceof RouteSpace.Listed listed)
        || listed.pool().size() > tools.settings().mostToFinish()) return;
    List<Column> routes =
        IntStream.range(0, listed.pool().size())
            .mapToObj(route -> listed.pool().column(tools.network(), route))
            .toList();
    bound.raise(new Finisher(tools, routes, generation.duals()).solve(FINISHING_WORK));
    audit(Audit.Step.FINISHED);
  }

  private void impose(Row branch) {
    master.addRows(List.of(branch));
    if (branch.forbids()) space = space.without(branch.quantity(), tools.network());
    audit(Audit.Step.BRANCHED);
  }

  /** Prices out; if the labels do not fit in memory, without the cuts that burden them. */
  private void priceOut() {
    generation.tolerate(robustPhase ? 4 : 0.08);
    try {
      generation.priceOut(space, Long.MAX_VALUE);
    } catch (TooHeavy heavy) {
      List<Row> rows = master.rows();
      master.removeRows(row -> !(rows.get(row).quantity() instanceof Robust));
      tooHeavyForCuts = true;
      generation.priceOut(space, Long.MAX_VALUE);
    }
  }

  /** Reduces the routes, and returns whether that has listed them. */
  private boolean enumerates(boolean lastChance) {
    boolean wasListed = isListed();
    if (isPruned()) return false;
    space = reduction.reduce(space, lastChance);
    if (isListed() == wasListed) {
      master.solve();
      return false;
    }
    priceOut();
    strikes = 0;
    tooHeavyForCuts = false;
    return true;
  }

  /** One round of cuts and larger ng sets, priced out. Returns false if none is worth adding. */
  private boolean tighten() {
    if (strikes >= (rootOnly ? 10 : isRoot() ? ROOT_STRIKES : NODE_STRIKES)
        || rounds++ >= tools.settings().mostRounds()) return false;
    Round round = separate();
    if (round.isEmpty() && robustPhase) {
      robustPhase = false;
      return true;
    }
    if (round.isEmpty()) return false;
    play(round);
    return true;
  }

  private Round separate() {
    Fractional solution = master.solution();
    boolean heavy =
        tooHeavyForCuts || !isListed() && generation.exactWork() > tools.settings().heavyPricing();
    List<Row> cuts = new ArrayList<>(separation.robustCuts(solution));
    if (!robustPhase && !heavy)
      cuts.addAll(separation.labelledCuts(solution, isListed() ? Memory.Kind.FULL : memory));
    // Capacity cuts take the profit out of many cycles, and cost pricing nothing.
    boolean growsNg =
        generation.exactWork() * (robustPhase && !cuts.isEmpty() ? 20 : 3)
            < tools.settings().heavyPricing();
    return new Round(
        cuts,
        heavy
            ? Optional.empty()
            : forbiddingFalseRoutes(solution, growsNg ? tools.settings().mostNg() : 0));
  }

  private void play(Round first) {
    long before = bound.get();
    long gap = Math.min(search.ceiling() - before, (long) (WIDEST_GAP * before));
    double least =
        gap * (rootOnly ? TAILING_OFF_ROOT_ONLY : isListed() ? TAILING_OFF_LISTED : TAILING_OFF);
    long value = master.value();
    makeRoom();
    MasterState fallback = master.state();
    RouteSpace fallbackSpace = space;
    Map<CutFamily, Integer> added = new EnumMap<>(CutFamily.class);
    apply(first, added);
    boolean tailedOff = false;
    try {
      tailedOff = playRoughly(value, least, added);
      generation.tolerate(robustPhase && !tailedOff ? 4 : 0.08);
      generation.priceOut(
          space,
          isListed() || tooHeavyForCuts ? Long.MAX_VALUE : tools.settings().rollbackPricing());
    } catch (TooHeavy heavy) {
      master.load(fallback);
      space = fallbackSpace;
      tooHeavyForCuts = memory == Memory.Kind.EDGES || robustPhase;
      memory = Memory.Kind.EDGES;
      audit(Audit.Step.ROLLED_BACK);
      priceOut();
    } finally {
      if (isRoot()) reportRound(added, before);
    }
    if (!tailedOff && master.value() - value > least) return;
    if (robustPhase) {
      robustPhase = false;
    } else {
      strikes++;
    }
  }

  /**
   * Where exact pricing is dear, plays more rounds on the LP that heuristic pricing leaves. Returns
   * whether they tailed off.
   */
  private boolean playRoughly(long valueBefore, double leastGain, Map<CutFamily, Integer> added) {
    if (isListed() || generation.exactWork() < tools.settings().heavyPricing() / 20) return false;
    long value = valueBefore;
    for (int left = robustPhase ? ROUGH_ROBUST_ROUNDS : 0; left > 0; left--) {
      generation.priceOutRoughly(space);
      if (master.value() > search.ceiling()) return false;
      Round round = separate();
      if (round.isEmpty() || master.value() - value <= leastGain / (robustPhase ? 3 : 1))
        return true;
      value = master.value();
      makeRoom();
      apply(round, added);
    }
    return false;
  }

  private void makeRoom() {
    Fractional solution = master.solution();
    Duals duals = master.duals();
    generation.trim(duals);
    separation.dropIdleCuts(solution, duals);
  }

  private void apply(Round round, Map<CutFamily, Integer> added) {
    round.stricter().ifPresent(this::narrowTo);
    separation
        .add(round.cuts())
        .forEach((family, count) -> added.merge(family, count, Integer::sum));
    audit(Audit.Step.CUT);
  }

  private Optional<RouteSpace.Relaxed> forbiddingFalseRoutes(Fractional solution, int limit) {
    return space instanceof RouteSpace.Relaxed relaxed
        ? relaxed.forbidding(solution.columns(), limit)
        : Optional.empty();
  }

  private void narrowTo(RouteSpace.Relaxed stricter) {
    space = stricter;
    master.removeColumns(column -> !stricter.allows(column));
    audit(Audit.Step.GREW_NG_SETS);
  }

  /**
   * The last resort, when every flow is whole and yet the routes have cycles or break a limit.
   * Returns whether any has.
   */
  private boolean forbidAllFalseRoutes() {
    Optional<RouteSpace.Relaxed> stricter =
        forbiddingFalseRoutes(master.solution(), Integer.MAX_VALUE);
    stricter.ifPresent(this::narrowTo);
    if (stricter.isPresent()) priceOut();
    return stricter.isPresent();
  }

  /**
   * For a whole solution that the bound has not quite reached. Returns false once that is no use.
   */
  private boolean pricesAgain() {
    if (repricingsLeft-- <= 0) return false;
    priceOut();
    return true;
  }

  private Optional<Split> chooseSplit() {
    makeRoom();
    master.release();
    master.solve();
    // Among equally good solutions, this one may be whole where the last was not.
    generation.offerSolution();
    return tools
        .branching()
        .choose(
            master,
            search.ceiling() - master.value(),
            isListed() ? BREADTH_LISTED : BREADTH,
            () -> generation.estimate(space, ESTIMATE_ROUNDS));
  }

  private List<Node> children(Split split) {
    MasterState state = master.state();
    return Stream.of(split.up(), split.down())
        .map(branch -> asItStands(state, Optional.of(branch), node.depth() + 1))
        .toList();
  }

  private Node asItStands(MasterState state, Optional<Row> branch, int depth) {
    return new Node(state, space, generation.duals(), branch, depth, reduction.failedGap(), memory);
  }

  /** Shows the solution to the user and to the heuristic. */
  private void show() {
    Fractional solution = master.solution();
    tools.sidelines().suggest(solution);
    search.report(Flows.of(tools.network(), solution));
  }

  private void reportRound(Map<CutFamily, Integer> added, long before) {
    int most = added.values().stream().max(Integer::compare).orElse(0);
    double reached = search.shown(before);
    for (Map.Entry<CutFamily, Integer> entry : added.entrySet()) {
      double after = entry.getValue() == most ? search.shown(bound.get()) : reached;
      search.report(new SolveEvent.CutRound(entry.getKey().id(), entry.getValue(), reached, after));
      reached = after;
    }
  }

  private void audit(Audit.Step step) {
    tools.settings().audit().after(step, tools, master.rows(), space, bound.get());
  }

  private boolean isPruned() {
    return search.prunes(bound.get());
  }

  private boolean isListed() {
    return space instanceof RouteSpace.Listed;
  }

  private boolean isRoot() {
    return node.depth() == 0;
  }
}
