package org.rootgap.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.Site;
import org.rootgap.model.solve.Conflict;

/**
 * Narrows an infeasible instance to few customers who cannot all be served, by leaving out ever
 * smaller runs of them. The set in hand is always proved, so it can stop at any time.
 *
 * <p>Leaving a customer out can itself make an instance infeasible: it may have been a short cut,
 * or have kept a vehicle busy. So the proofs are on shortest ways and with no least counts, where
 * any plan for the whole gives one for each part.
 */
final class Narrowing {
  /** Shortest ways take cubic time and quadratic space. */
  private static final int MOST_SITES = 2000;

  private final Trials trials;

  Narrowing(Trials trials) {
    this.trials = trials;
  }

  /** The conflict, with no remedies yet, of an instance that is proved infeasible. */
  Conflict of(Instance instance) {
    Optional<Instance> relaxed = relaxed(instance);
    boolean proved =
        relaxed.isPresent()
            && (relaxed.get().equals(instance) || trials.ask(relaxed.get()).impossible());
    return proved ? narrow(relaxed.get()) : new Conflict(List.of(), false, List.of());
  }

  private Conflict narrow(Instance relaxed) {
    List<Customer> kept = relaxed.customers();
    boolean minimal = false;
    for (int run = kept.size(); run > 1 && !trials.areOver(); ) {
      run = (Math.min(run, kept.size()) + 1) / 2;
      minimal = run == 1;
      for (int first = 0; first < kept.size(); ) {
        List<Customer> rest = new ArrayList<>(kept);
        rest.subList(first, Math.min(kept.size(), first + run)).clear();
        Trials.Answer answer = trials.ask(relaxed.withCustomers(rest));
        if (answer.impossible()) {
          kept = rest;
        } else {
          first += run;
          minimal &= answer.plan().isPresent();
        }
      }
    }
    return new Conflict(
        kept.stream().map(Customer::id).toList(), minimal || kept.size() == 1, List.of());
  }

  private Optional<Instance> relaxed(Instance instance) {
    if (instance.sites().size() > MOST_SITES) return Optional.empty();
    return onShortestWays(Remedies.withoutLeastCounts(instance));
  }

  /** Floyd and Warshall's method. A way may lead through customers, and takes their service. */
  private Optional<Instance> onShortestWays(Instance instance) {
    List<Site> sites = instance.sites();
    Legs legs = instance.legs();
    double[][] distances = new double[sites.size()][sites.size()];
    double[][] times = new double[sites.size()][sites.size()];
    boolean waysMatter =
        instance.hasTimeLimits()
            || instance.vehicleTypes().stream().anyMatch(type -> Double.isFinite(type.maxLength()));
    for (int from = 0; from < sites.size(); from++) {
      if (trials.areOver()) return Optional.empty();
      for (int to = 0; to < sites.size(); to++) {
        distances[from][to] = legs.distance(from, to);
        times[from][to] = legs.time(from, to);
        waysMatter |= Double.isInfinite(distances[from][to]);
      }
    }
    boolean shortened = false;
    for (int via = instance.depots().size(); waysMatter && via < sites.size(); via++) {
      if (trials.areOver()) return Optional.empty();
      shortened |= shorten(distances, via, 0);
      shortened |= shorten(times, via, ((Customer) sites.get(via)).service());
    }
    if (!shortened) return Optional.of(instance);
    List<String> ids = sites.stream().map(Site::id).toList();
    return Optional.of(instance.withTravel(new MatrixTravel(ids, distances, times)));
  }

  private static boolean shorten(double[][] table, int via, double stay) {
    boolean shortened = false;
    for (double[] row : table) {
      for (int to = 0; to < row.length; to++) {
        double through = row[via] + stay + table[via][to];
        if (through < row[to]) {
          row[to] = through;
          shortened = true;
        }
      }
    }
    return shortened;
  }
}
