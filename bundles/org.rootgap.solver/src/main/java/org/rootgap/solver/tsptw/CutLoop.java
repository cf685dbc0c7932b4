package org.rootgap.solver.tsptw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.solver.search.NodeBound;
import org.rootgap.solver.search.Search;
import org.rootgap.solver.tsptw.branch.Branch;
import org.rootgap.solver.tsptw.bucket.BucketFlow;
import org.rootgap.solver.tsptw.bucket.BucketOrder;
import org.rootgap.solver.tsptw.cuts.Family;
import org.rootgap.solver.tsptw.cuts.Row;
import org.rootgap.solver.tsptw.cuts.SetCutSeparator;
import org.rootgap.solver.tsptw.cuts.TournamentSeparator;
import org.rootgap.solver.tsptw.lp.Relaxation;
import org.rootgap.solver.tsptw.network.Goal;
import org.rootgap.solver.tsptw.network.Network;

/**
 * Solves the relaxation and adds cuts until they tail off. In the tree, an integral flow that is no
 * tour is cut off, whatever families were asked for: the formulation is not exact without that.
 */
final class CutLoop {
  private static final Set<Family> NEEDED = EnumSet.of(Family.SUBTOUR, Family.TOURNAMENT);
  private static final int CUTS_A_ROUND = 60;

  /** A cut goes once its dual has been zero for so many solves. */
  private static final int IDLE_SOLVES = 10;

  /** A round that closes less than this share of the gap counts as slow. */
  private static final double SLOW = 0.01;

  /**
   * Branching is exact too, so an LP whose rounding lets a cut return cannot hold a node for ever.
   */
  private static final int MOST_SLOW_ROUNDS = 100;

  private final Search search;
  private final Goal goal;
  private final Formulation formulation;
  private final Relaxation relaxation;
  private final Set<Family> byBucket;
  private final Audit audit;

  /**
   * How long to go on.
   *
   * @param slowRounds it ends after so many slow rounds
   * @param atRoot whether the rounds are reported, and the buckets may yet be refined
   */
  record Rule(Set<Family> families, int slowRounds, boolean atRoot) {}

  CutLoop(Search search, Goal goal, Formulation formulation, Audit audit) {
    this.search = search;
    this.goal = goal;
    this.formulation = formulation;
    this.audit = audit;
    relaxation = formulation.relaxation();
    byBucket = CutChoice.of(search.options()).byBucket();
  }

  /** Gives false if the node is pruned. */
  boolean run(NodeBound bound, Rule rule, Runnable afterEachRound) {
    dropIdleCuts();
    if (!relaxation.solve(bound)) return false;
    if (rule.atRoot) search.reached(SolveEvent.Stage.RELAXED);
    for (int slow = 0; ; ) {
      BucketFlow flow = relaxation.flow();
      offerIfATour(flow);
      afterEachRound.run();
      if (search.prunes(bound.get())) return false;
      if (!flow.isWhole()) return true;
      Set<Family> families = EnumSet.noneOf(Family.class);
      if (slow < rule.slowRounds) families.addAll(rule.families);
      if (!rule.atRoot && flow.isIntegral() && slow < MOST_SLOW_ROUNDS) families.addAll(NEEDED);
      Map<Family, List<Row>> found = search.tally().timed("cuts", () -> separate(flow, families));
      if (found.isEmpty()) return true;
      long shownBefore = bound.get();
      long before = relaxation.bound().value();
      add(found);
      boolean open = relaxation.solve(bound);
      if (rule.atRoot) report(found, shownBefore, bound.get());
      if (!open) return false;
      if (shareClosed(before, relaxation.bound().value()) < SLOW) slow++;
      else dropIdleCuts();
    }
  }

  /**
   * How much of the gap a rise of the bound closes. With no good tour, the gap is taken to be 5%.
   */
  double shareClosed(long before, long after) {
    return (after - before) / (1.0 + Math.max(0, Math.min(search.ceiling() - before, before / 20)));
  }

  private void dropIdleCuts() {
    relaxation.remove(row -> !(row instanceof Branch), IDLE_SOLVES);
  }

  private void offerIfATour(BucketFlow flow) {
    Network network = flow.graph().network();
    int[] tour = flow.rounded();
    if (network.cost(tour) <= goal.ceiling() && network.allows(tour, network.ready(Network.SOURCE)))
      goal.offer(tour);
  }

  /** Takes the families in order, until the round is full. */
  private Map<Family, List<Row>> separate(BucketFlow flow, Set<Family> families) {
    Network network = flow.graph().network();

    Map<Family, List<Row>> found = new EnumMap<>(Family.class);
    int room = CUTS_A_ROUND;
    for (Family family : families) {
      if (room < CUTS_A_ROUND / 2 || family != Family.SUBTOUR && !network.timed()) break;
      BucketOrder order =
          byBucket.contains(family) ? formulation.order() : BucketOrder.ofNodes(network);
      SetCutSeparator sets = new SetCutSeparator(flow, order, search::checkStop);
      List<Row> cuts =
          switch (family) {
            case SUBTOUR -> sets.subtours();
            case PI -> sets.piCuts();
            case SIGMA -> sets.sigmaCuts();
            case PI_SIGMA -> sets.piSigmaCuts();
            case TOURNAMENT ->
                new TournamentSeparator(flow, byBucket.contains(family), search::checkStop).cuts();
          };
      List<Row> strongest =
          mostViolated(cuts, flow, family == Family.SUBTOUR ? network.size() : CUTS_A_ROUND / 2);
      if (!strongest.isEmpty()) found.put(family, strongest);
      room -= strongest.size();
    }
    return found;
  }

  private static List<Row> mostViolated(List<Row> cuts, BucketFlow flow, int count) {
    record Violated(Row cut, double by) {}
    return cuts.stream()
        .map(cut -> new Violated(cut, (cut.limit() - cut.sum(flow)) * (cut.atLeast() ? 1 : -1)))
        .filter(violated -> violated.by > 1e-3)
        .sorted(Comparator.comparingDouble(violated -> -violated.by))
        .limit(count)
        .map(Violated::cut)
        .toList();
  }

  private void add(Map<Family, List<Row>> found) {
    found.forEach(
        (family, cuts) -> {
          cuts.forEach(cut -> audit.cut(cut, relaxation.graph(), search.ceiling()));
          relaxation.add(cuts);
          search.tally().addCuts(family.id(), cuts.size());
        });
  }

  private void report(Map<Family, List<Row>> found, long before, long after) {
    List<Family> fewestFirst = new ArrayList<>(found.keySet());
    fewestFirst.sort(Comparator.comparingInt(family -> found.get(family).size()));
    for (Family family : fewestFirst) {
      long reached = family == fewestFirst.get(fewestFirst.size() - 1) ? after : before;
      search.report(
          new SolveEvent.CutRound(
              family.id(), found.get(family).size(), search.shown(before), search.shown(reached)));
    }
  }
}
