package org.rootgap.solver.bcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.solver.bcp.branching.Split;
import org.rootgap.solver.bcp.branching.StrongBranching;
import org.rootgap.solver.bcp.cuts.Memory;
import org.rootgap.solver.bcp.cuts.Rank1Cut;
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
  private static final double TAILING_OFF = Double.parseDouble(System.getProperty("tail", "0.03"));

  private static final double TAILING_OFF_LISTED =
      Double.parseDouble(System.getProperty("taill", "0.05"));
  private static final double TAILING_OFF_ROOT_ONLY = 0.0005;
  private static final int ROOT_STRIKES = Integer.getInteger("strikes", 3);
  private static final int NODE_STRIKES = Integer.getInteger("nstrikes", 1);

  /**
   * With no good plan the gap says nothing; rounds are then judged against this share of the bound.
   */
  private static final double WIDEST_GAP = 0.03;

  private static final int ESTIMATE_ROUNDS = Integer.getInteger("est", 3);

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
  private int labelledRounds;

  private NodeRun(Tools tools, Node node, NodeBound bound, Master master) {
    this.tools = tools;
    this.node = node;
    this.bound = bound;
    this.master = master;
    search = tools.search();
    generation = new ColumnGeneration(tools, master, bound);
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
    } catch (TooHeavy heavy) {
      // Even with no cuts the labels do not fit. The node keeps its bound, and there is no proof.
      return List.of();
    }
  }

  private List<Node> run() {
    node.branch().ifPresent(this::impose);
    priceOut();
    if (isRoot()) search.reached(SolveEvent.Stage.RELAXED);
    while (!isPruned()) {
      show();
      if (!robustPhase && enumerates(false) || !isPruned() && tighten()) continue;
      if (isPruned() || rootOnly) break;
      if (enumerates(true)) continue;
      Optional<Split> split = isPruned() ? Optional.empty() : chooseSplit();
      if (split.isPresent()) return children(split.get());
      if (isPruned() || !forbidAllCycles()) break;
    }
    log("end");
    return List.of();
  }

  private void impose(Row branch) {
    master.addRows(List.of(branch));
    if (branch.forbids()) space = space.without(branch.quantity(), tools.network());
    audit(Audit.Step.BRANCHED);
  }

  /** Prices out; if the labels do not fit in memory, without the cuts that burden them. */
  private void priceOut() {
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
    Fractional solution = master.solution();
    boolean heavy =
        tooHeavyForCuts || !isListed() && generation.exactWork() > tools.settings().heavyPricing();
    List<Row> cuts = new ArrayList<>(separation.robustCuts(solution));
    Optional<RouteSpace.Relaxed> stricter =
        heavy ? Optional.empty() : forbiddingCycles(solution, tools.settings().mostNg());
    if (robustPhase && cuts.isEmpty() && stricter.isEmpty()) {
      robustPhase = false;
      return true;
    }
    if (!robustPhase && !heavy) {
      Memory.Kind kind = isListed() ? Memory.Kind.FULL : memory;
      if (isRoot() && labelledRounds++ < SMALL)
        cuts.addAll(separation.labelledCuts(solution, kind, true));
      if (labelledRounds > SMALL || !isRoot() || cuts.size() < 10)
        cuts.addAll(separation.labelledCuts(solution, kind, false).stream().toList());
    }
    if (cuts.isEmpty() && stricter.isEmpty()) return false;
    Duals duals = master.duals();
    generation.trim(duals);
    separation.dropIdleCuts(solution, duals);
    playRound(cuts, stricter);
    return true;
  }

  private static final int SMALL = Integer.getInteger("small", 0);

  private void playRound(List<Row> cuts, Optional<RouteSpace.Relaxed> stricter) {
    long before = bound.get();
    long gap = Math.min(search.ceiling() - before, (long) (WIDEST_GAP * before));
    MasterState fallback = master.state();
    RouteSpace fallbackSpace = space;
    stricter.ifPresent(this::narrowTo);
    Map<CutFamily, Integer> added = separation.add(cuts);
    audit(Audit.Step.CUT);
    try {
      generation.priceOut(
          space,
          isListed() || tooHeavyForCuts ? Long.MAX_VALUE : tools.settings().rollbackPricing());
    } catch (TooHeavy heavy) {
      master.load(fallback);
      space = fallbackSpace;
      tooHeavyForCuts = memory == Memory.Kind.EDGES || robustPhase;
      memory = Memory.Kind.EDGES;
      audit(Audit.Step.ROLLED_BACK);
      log("rollback");
      priceOut();
    } finally {
      if (isRoot()) reportRound(added, before);
    }
    double least = rootOnly ? TAILING_OFF_ROOT_ONLY : isListed() ? TAILING_OFF_LISTED : TAILING_OFF;
    if (bound.get() - before > least * gap) return;
    if (robustPhase) {
      robustPhase = false;
    } else {
      strikes++;
    }
  }

  private Optional<RouteSpace.Relaxed> forbiddingCycles(Fractional solution, int limit) {
    if (!(space instanceof RouteSpace.Relaxed relaxed)) return Optional.empty();
    return relaxed
        .neighbourhoods()
        .forbidding(solution.columns(), limit)
        .map(grown -> new RouteSpace.Relaxed(relaxed.graphs(), grown));
  }

  private void narrowTo(RouteSpace.Relaxed stricter) {
    space = stricter;
    master.removeColumns(column -> !stricter.neighbourhoods().allow(column));
    audit(Audit.Step.GREW_NG_SETS);
  }

  /**
   * The last resort, when every flow is whole and yet the routes have cycles. Returns whether any
   * has.
   */
  private boolean forbidAllCycles() {
    Optional<RouteSpace.Relaxed> stricter = forbiddingCycles(master.solution(), Integer.MAX_VALUE);
    stricter.ifPresent(this::narrowTo);
    if (stricter.isPresent()) priceOut();
    return stricter.isPresent();
  }

  private static final int SB1 = Integer.getInteger("sb1", 24),
      SB2 = Integer.getInteger("sb2", 3),
      SBL = Integer.getInteger("sbl", 12);

  private Optional<Split> chooseSplit() {
    Duals duals = master.duals();
    Fractional solution = master.solution();
    generation.trim(duals);
    separation.dropIdleCuts(solution, duals);
    master.solve();
    log("branch");
    StrongBranching.Breadth breadth =
        isListed() ? new StrongBranching.Breadth(SBL, 0) : new StrongBranching.Breadth(SB1, SB2);
    long t = System.nanoTime();
    Optional<Split> split =
        tools
            .branching()
            .choose(
                master,
                search.ceiling() - master.value(),
                breadth,
                () -> generation.estimate(space, ESTIMATE_ROUNDS));
    sbNanos += System.nanoTime() - t;
    return split;
  }

  static long sbNanos;

  private List<Node> children(Split split) {
    MasterState state = master.state();
    return Stream.of(split.up(), split.down())
        .map(
            branch ->
                new Node(
                    state,
                    space,
                    Optional.of(branch),
                    node.depth() + 1,
                    reduction.failedGap(),
                    memory))
        .toList();
  }

  /** Shows the solution to the user and to the heuristic. */
  private void show() {
    Fractional solution = master.solution();
    tools.improver().suggest(solution);
    search.report(Flows.of(tools.network(), solution));
    log("round");
  }

  static long t0 = System.nanoTime();

  private void log(String what) {
    if (!Boolean.getBoolean("log")) return;
    System.err.printf(
        "%6.2f d%d %-8s lb %.2f ub %.0f rows %d (r1 %d) cols %d exact %dM labels %d %s calls %s lpw %dM%n",
        (System.nanoTime() - t0) / 1e9,
        node.depth(),
        what,
        search.scale().cost(bound.get()),
        search.scale().cost(search.ceiling()) + 1,
        master.rows().size(),
        master.rows().stream().filter(r -> r.quantity() instanceof Rank1Cut).count(),
        master.columns().size(),
        generation.exactWork() / 1000000,
        tools.labelling().labelCount(),
        space instanceof RouteSpace.Listed l
            ? "pool " + l.pool().size()
            : "arcs " + ((RouteSpace.Relaxed) space).graphs().get(0).forward().arcs().count(),
        Arrays.toString(ColumnGeneration.calls),
        master.work() / 1000000);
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
