package org.rootgap.solver.tsptw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rootgap.lp.clp.ClpEngine;
import org.rootgap.model.Instance;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.check.PlanChecker;
import org.rootgap.model.solve.Effort;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.model.solve.SolveEvent.SiteTimes;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.SolveOptions.Flag;

/** What the chart and the schedule view are told. */
class ReportsTest {
  private static final SolveOptions FORMULATION =
      SolveOptions.defaults().with(Flag.ROOT_ONLY).with(Flag.NO_HEURISTIC);
  private static final double SLACK = 1e-6;

  private final List<SolveEvent> events = new ArrayList<>();

  @Test
  void bucketsLieInOrderInsideWindowsThatOnlyShrinkAndSuitTheBestTour() {
    int split = 0;
    for (int seed = 0; seed < 25; seed++) {
      Instance instance = RandomTours.of(seed, 6, 8);
      solve(instance);
      Optional<Exhaustive.Best> optimum = Exhaustive.solve(instance);
      for (SolveEvent.WindowsTightened report : all(SolveEvent.WindowsTightened.class)) {
        Map<String, SiteTimes> times =
            report.sites().stream().collect(Collectors.toMap(SiteTimes::site, Function.identity()));
        assertThat(times).hasSameSizeAs(instance.customers());
        instance.customers().forEach(one -> assertNested(one.window(), times.get(one.id())));
        if (report.sites().stream().anyMatch(site -> site.buckets().size() > 2)) split++;
        optimum.ifPresent(best -> assertKeepsTo(instance, best, times));
      }
    }
    assertThat(split).isGreaterThan(3);
  }

  @Test
  void everyCutOfTheRootIsInARoundThatDoesNotLowerTheBound() {
    long cuts = 0;
    for (int seed = 0; seed < 25; seed++) {
      Result result = solve(RandomTours.of(seed, 6, 8));
      List<SolveEvent.CutRound> rounds = all(SolveEvent.CutRound.class);
      long added = result.effort().cuts().stream().mapToLong(Effort.CutCount::added).sum();
      long reported = rounds.stream().mapToLong(SolveEvent.CutRound::added).sum();
      assertThat(reported).as("seed " + seed).isEqualTo(added);
      assertThat(rounds).allMatch(round -> round.boundAfter() >= round.boundBefore());
      cuts += added;
    }
    assertThat(cuts).isGreaterThan(10);
  }

  private static void assertNested(TimeWindow given, SiteTimes times) {
    assertThat(times.window().ready()).isGreaterThan(given.ready() - SLACK);
    assertThat(times.window().due()).isLessThan(given.due() + SLACK);
    double last = times.window().ready() - SLACK;
    for (TimeWindow bucket : times.buckets()) {
      assertThat(bucket.ready()).isGreaterThan(last);
      last = bucket.due();
    }
    assertThat(last).isLessThanOrEqualTo(times.window().due());
  }

  private static void assertKeepsTo(
      Instance instance, Exhaustive.Best best, Map<String, SiteTimes> times) {
    Instance tightened =
        instance.withCustomers(
            instance.customers().stream()
                .map(one -> one.withTimes(times.get(one.id()).window(), one.service()))
                .toList());
    assertThat(new PlanChecker(tightened).check(best.plan()).violations()).isEmpty();
  }

  private Result solve(Instance instance) {
    events.clear();
    TimeBucketSolver solver = new TimeBucketSolver();
    solver.use(new ClpEngine());
    return solver.solve(instance, FORMULATION, events::add, () -> false);
  }

  private <T> List<T> all(Class<T> kind) {
    return events.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
