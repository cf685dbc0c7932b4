package org.rootgap.solver.tsptw;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.rootgap.lp.LpEngine;
import org.rootgap.model.solve.SolveOptions.Flag;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.search.Heritage;
import org.rootgap.solver.search.NodeBound;
import org.rootgap.solver.search.NodeSolver;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.tsptw.Tuning.Part;
import org.rootgap.solver.tsptw.branch.Branch;
import org.rootgap.solver.tsptw.branch.Brancher;
import org.rootgap.solver.tsptw.bucket.Breakpoints;
import org.rootgap.solver.tsptw.bucket.BucketGraph;
import org.rootgap.solver.tsptw.cuts.Family;
import org.rootgap.solver.tsptw.lp.Relaxation;
import org.rootgap.solver.tsptw.lp.SafeBound;
import org.rootgap.solver.tsptw.network.Network;
import org.rootgap.solver.tsptw.network.Preprocessor;

/** Solves the nodes of the tree, each of which is the list of its branches. The root does most. */
final class BranchAndCut implements NodeSolver<Node>, AutoCloseable {

  /** So many slow rounds are as good as no tailing-off rule. */
  private static final int PATIENT = 1000;

  private final Search search;
  private final LpEngine engine;
  private final TourProblem problem;
  private final Network network;
  private final Tuning tuning;
  private final Audit audit;
  private final Set<Family> families;
  private final Tours tours;
  private final Programming programming;
  private final Brancher brancher;

  /** These are made at the root, and only if the search gets that far. */
  private Reporter reporter;

  private Formulation formulation;
  private Relaxation relaxation;
  private CutLoop cutLoop;
  private SafeBound rootBound;

  private long ceilingAtLastFixing = Long.MAX_VALUE;
  private List<Branch> inForce = List.of();
  private long workAtLastRepair;

  BranchAndCut(Search search, LpEngine engine, TourProblem problem, Tuning tuning, Audit audit) {
    this.search = search;
    this.engine = engine;
    this.problem = problem;
    this.tuning = tuning;
    this.audit = audit;
    network = problem.network();
    families = CutChoice.of(search.options()).families();
    tours = new Tours(search, problem);
    programming = new Programming(search, network, tours, tuning);
    brancher = new Brancher(network, tours);
  }

  @Override
  public List<Node> solve(Node node, NodeBound bound) {
    List<Branch> taken = node.branches();
    if (taken.isEmpty() && (!solveRoot(bound) || search.options().has(Flag.ROOT_ONLY)))
      return List.of();
    if (formulation == null) standOn(node.ground().orElseThrow().open());
    if (search.prunes(rootBound.value())) bound.raise(Search.CLOSED);
    if (search.prunes(bound.get()) || !solveBelowRoot(taken, bound)) return List.of();
    List<Branch> sides = search.tally().timed("branching", () -> brancher.split(relaxation, taken));
    if (sides.isEmpty()) bound.raise(Search.CLOSED);
    Optional<Heritage> ground = node.ground().or(() -> Optional.of(Heritage.of(this::writeGround)));
    return sides.stream()
        .map(side -> new Node(Stream.concat(taken.stream(), Stream.of(side)).toList(), ground))
        .toList();
  }

  @Override
  public void close() {
    if (formulation != null) formulation.close();
  }

  /** Gives false if the root is closed. */
  private boolean solveRoot(NodeBound bound) {
    if (!preprocess()) return false;
    reporter = new Reporter(search, problem);
    reporter.buckets(new BucketGraph(network, new Breakpoints(network)));
    tours.improve(heuristicWork(30));
    if (tuning.has(Part.GLANCE)) programming.glance();
    return solveCoarsely(bound) && (!network.timed() || solveOnBuckets(bound));
  }

  private void writeGround(Encoder out) {
    network.write(out);
    relaxation.graph().write(out);
  }

  /** Takes the place of a root that another process or an earlier run has solved. */
  private void standOn(Decoder ground) {
    network.restore(ground);
    BucketGraph graph = new BucketGraph(network, ground);
    reporter = new Reporter(search, problem);
    reporter.buckets(graph);
    if (relaxCoarsely(NodeBound.from(0), false)) {
      formulation.adopt(graph);
      cutLoop.run(NodeBound.from(0), new CutLoop.Rule(families, 2, false), () -> {});
    }
    rootBound = relaxation.bound();
  }

  private boolean solveCoarsely(NodeBound bound) {
    if (!relaxCoarsely(bound, true)) return false;
    if (!programming.isAllowed()) {
      tours.repair(relaxation.flow().rounded(), heuristicWork(300));
      tours.improve(heuristicWork(1000));
    }
    while (fix() && programming.isBehind(tuning.freeWork())) programming.round();
    return !search.prunes(bound.get());
  }

  /** The relaxation with next to no buckets is quick, and its duals start dynamic programming. */
  private boolean relaxCoarsely(NodeBound bound, boolean atRoot) {
    formulation = new Formulation(search, engine, network, tuning, audit);
    relaxation = formulation.relaxation();
    cutLoop = new CutLoop(search, tours, formulation, audit);
    Set<Family> subtours = EnumSet.of(Family.SUBTOUR);
    subtours.retainAll(families);
    var rule = new CutLoop.Rule(subtours, network.timed() ? 5 : PATIENT, atRoot);
    if (!cutLoop.run(bound, rule, () -> reporter.flow(relaxation.flow()))) return false;
    rootBound = relaxation.bound();
    programming.startFrom(rootBound.duals());
    return true;
  }

  /** Cuts and refines in turn, until a few passes in a row have closed little of the gap. */
  private boolean solveOnBuckets(NodeBound bound) {
    boolean thorough = search.options().has(Flag.ROOT_ONLY);
    search.tally().time("buckets", formulation::buildBuckets);
    var rule = new CutLoop.Rule(families, 2, true);
    for (int slow = 0; ; ) {
      long before = bound.get();
      reporter.buckets(relaxation.graph());
      if (!cutLoop.run(bound, rule, this::afterRound)) return false;
      if (cutLoop.shareClosed(before, bound.get()) < 0.03) slow++;
      else slow = 0;
      boolean tailedOff = slow >= 3 && relaxation.work() > tuning.freeWork();
      if (tailedOff && !thorough || !formulation.chooseSplits()) break;
      rootBound = relaxation.bound();
      ceilingAtLastFixing = Long.MAX_VALUE;
      if (!fix()) return false;
      search.tally().time("buckets", formulation::rebuild);
    }
    boolean open =
        cutLoop.run(
            bound, new CutLoop.Rule(families, thorough ? PATIENT : 4, true), this::afterRound);
    rootBound = relaxation.bound();
    return open;
  }

  private boolean solveBelowRoot(List<Branch> node, NodeBound bound) {
    if (node.isEmpty() || search.ceiling() < ceilingAtLastFixing) {
      ceilingAtLastFixing = search.ceiling();
      search.tally().time("buckets", () -> formulation.fixBucketArcs(rootBound));
    }
    relaxation.remove(row -> row instanceof Branch && !node.contains(row), 0);
    relaxation.add(node.stream().filter(branch -> !inForce.contains(branch)).toList());
    inForce = node;
    return cutLoop.run(bound, new CutLoop.Rule(families, 1, false), this::afterRound);
  }

  /** The heuristic and dynamic programming keep pace with the LP. */
  private void afterRound() {
    reporter.flow(relaxation.flow());
    if (relaxation.work() - workAtLastRepair > heuristicWork(3000)) {
      workAtLastRepair = relaxation.work();
      tours.repair(relaxation.flow().rounded(), heuristicWork(50));
      tours.improve(heuristicWork(25));
    }
    while (programming.isBehind(relaxation.work())) programming.round();
  }

  private long heuristicWork(int passes) {
    return (long) passes * network.size() * Math.min(100, network.size());
  }

  /** Fixes arcs by the root's reduced costs, if the ceiling has fallen. Gives false if closed. */
  private boolean fix() {
    search.checkStop();
    if (search.ceiling() >= ceilingAtLastFixing) return true;
    ceilingAtLastFixing = search.ceiling();
    return !formulation.fixArcs(rootBound) || preprocess();
  }

  private boolean preprocess() {
    boolean whole = formulation == null;
    OptionalInt stranded =
        search.tally().timed("preprocessing", new Preprocessor(network, search::checkStop)::run);
    audit.network("node preprocessing", network, search.ceiling());
    if (stranded.isEmpty()) return true;
    if (whole) search.explainInfeasibility(problem.whyStranded(stranded.getAsInt()));
    search.raiseRootBound(Search.CLOSED);
    search.checkStop();
    return false;
  }
}
