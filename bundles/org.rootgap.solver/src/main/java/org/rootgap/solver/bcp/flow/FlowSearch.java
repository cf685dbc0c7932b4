package org.rootgap.solver.bcp.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.rootgap.lp.LpEngine;
import org.rootgap.solver.bcp.cuts.CapacitySeparator;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.Row;
import org.rootgap.solver.network.Network;
import org.rootgap.solver.network.Trip;
import org.rootgap.solver.search.Search;

/**
 * Branch-and-cut on flows with capacity cuts (Lysgaard, Letchford and Eglese, 2004), a round at a
 * time. Its bound is weaker than that of routes, but it does not mind how long they are. Since the
 * search by routes goes on beside it, it simply retires at any difficulty.
 */
public final class FlowSearch implements AutoCloseable {
  private static final int MOST_CUSTOMERS = 1500;
  private static final int CUTS_PER_ROUND = 30;
  private static final double ROOT_SEPARATION_STEPS = 1e7;
  private static final double NODE_SEPARATION_STEPS = 500_000;

  /** A round that closes less than this share of the gap is a strike. */
  private static final double TAILING_OFF = 0.005;

  private static final int ROOT_STRIKES = 20;
  private static final int NODE_STRIKES = 2;

  private final Search search;
  private final FlowModel model;
  private final FlowLp lp;
  private final FlowBranching branching;
  private final SplittableRandom random;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingLong(Branch::bound));

  /** The rows that are no cuts: the fleet's, then those of the branches to the node in hand. */
  private List<Limit> rules;

  private long nodeBound;
  private boolean atRoot = true;
  private int strikes;
  private long purgedAt;
  private long ownWork;
  private volatile long bound;
  private volatile boolean retired;

  private record Branch(List<Limit> rules, long bound) {}

  /** For a network that it {@linkplain #takes takes}. */
  public FlowSearch(Network network, Search search, LpEngine engine) {
    this.search = search;
    model = new FlowModel(network);
    lp = new FlowLp(model, search, engine);
    branching = new FlowBranching(network);
    random = new SplittableRandom(search.options().seed());
    rules = model.fleetLimits();
    lp.add(rules);
  }

  /** Flows cannot tell vehicle types apart. */
  public static boolean takes(Network network) {
    return network.vehicles().size() == 1 && network.customers() <= MOST_CUSTOMERS;
  }

  /** Its own bound on the whole problem. */
  public long bound() {
    return bound;
  }

  /** Whether the root's cuts have done most of what they can. */
  public boolean hasTailedOff() {
    return !atRoot || strikes > ROOT_STRIKES / 3;
  }

  /** Whether it has nothing more to give. */
  public boolean isRetired() {
    return retired;
  }

  /** Plays a round, and returns the work that it took. */
  public long advance() {
    long before = ownWork + lp.work();
    retired = retired || !playRound();
    return ownWork + lp.work() - before;
  }

  @Override
  public void close() {
    lp.close();
  }

  private boolean playRound() {
    if (!lp.solve()) return false;
    FlowPoint point = lp.solution();
    FlowLp.Priced priced = lp.price();
    long gain = priced.bound() - nodeBound;
    raise(priced.bound());
    if (search.prunes(nodeBound)) return takeNext();
    if (!priced.complete()) return true;
    if (point.isArtificial()) return false;
    if (gain < TAILING_OFF * (search.ceiling() - nodeBound)) strikes++;
    List<Limit> cuts = separate(point);
    if (search.prunes(nodeBound)) return takeNext();
    if (cuts.isEmpty()) return branch(point) && takeNext();
    // Cuts go only after a gain, so that the rounds cannot go in circles.
    if (nodeBound > purgedAt) dropSlackCuts(point);
    lp.add(cuts);
    return true;
  }

  private List<Limit> separate(FlowPoint point) {
    Network network = model.network;
    List<Limit> cuts = new ArrayList<>();
    if (strikes < (atRoot ? ROOT_STRIKES : NODE_STRIKES)) {
      double steps =
          atRoot
              ? Math.max(ROOT_SEPARATION_STEPS, 50.0 * network.size() * network.size())
              : NODE_SEPARATION_STEPS;
      ownWork += (long) (3 * Math.min(steps, Math.pow(network.size(), 3)));
      for (Row row :
          CapacitySeparator.separate(network, point.edgeFlows(), CUTS_PER_ROUND, steps, random))
        cuts.add(Limit.entering(((Robust.Entries) row.quantity()).customers(), row.side()));
    }
    point
        .routes(network.size())
        .ifPresent(
            routes -> {
              List<Limit> broken = RouteCuts.against(routes, model);
              if (broken.isEmpty())
                search.offer(
                    network.plan(routes.stream().map(stops -> new Trip(0, stops)).toList()));
              broken.stream()
                  .filter(
                      cut ->
                          (point.of(cut.support()) - cut.side()) * (cut.isLower() ? -1 : 1) > 0.01)
                  .forEach(cuts::add);
            });
    return cuts;
  }

  private boolean branch(FlowPoint point) {
    dropSlackCuts(point);
    if (!lp.solve()) return false;
    ownWork += 2000L * model.network.size();
    List<Limit> answers = branching.choose(lp, point, search.ceiling() - nodeBound);
    answers.forEach(
        answer ->
            open.add(
                new Branch(Stream.concat(rules.stream(), Stream.of(answer)).toList(), nodeBound)));
    return !answers.isEmpty();
  }

  private boolean takeNext() {
    Branch next = open.poll();

    atRoot = false;
    nodeBound = next == null ? Search.CLOSED : next.bound();
    raise(nodeBound);
    if (search.prunes(nodeBound)) return false;
    List<Limit> before = rules;
    rules = next.rules();
    lp.remove(limit -> isAmong(limit, before) && !isAmong(limit, rules));
    lp.add(rules.stream().filter(limit -> !isAmong(limit, before)).toList());
    strikes = 0;
    purgedAt = nodeBound;
    return true;
  }

  private void dropSlackCuts(FlowPoint point) {
    purgedAt = nodeBound;
    lp.remove(limit -> !isAmong(limit, rules) && point.leavesSlack(limit));
  }

  private void raise(long raised) {
    nodeBound = Math.max(nodeBound, raised);
    bound = open.isEmpty() ? nodeBound : Math.min(nodeBound, open.peek().bound());
    if (atRoot) {
      search.raiseRootBound(bound);
    } else {
      search.raiseBound(bound);
    }
  }

  /** By identity: a cut may equal a branch. */
  private static boolean isAmong(Limit limit, List<Limit> others) {
    return others.stream().anyMatch(other -> other == limit);
  }
}
