package org.rootgap.core;

import static org.rootgap.model.Numbers.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.RouteCount;
import org.rootgap.model.VehicleType;
import org.rootgap.model.check.PlanChecker;
import org.rootgap.model.check.PlanReport;
import org.rootgap.model.solve.Conflict.Remedy;

/**
 * Finds single changes that give an infeasible instance a plan: at most one to the size of the
 * fleet, one to a limit, and one customer left out. Each is tried on the whole instance as it is.
 */
final class Remedies {
  /** A raised limit is brought down by so many halvings. */
  private static final int HALVINGS = 10;

  private final Instance instance;
  private final Trials trials;

  /** Those who cannot all be served. A change to any other customer cannot help. */
  private final List<Customer> suspects;

  Remedies(Instance instance, List<String> conflict, Trials trials) {
    this.instance = instance;
    this.trials = trials;
    suspects = instance.customers().stream().filter(one -> conflict.contains(one.id())).toList();
  }

  static Instance withoutLeastCounts(Instance instance) {
    return instance
        .withRouteCount(RouteCount.atMost(instance.routeCount().most()))
        .withVehicleTypes(
            instance.vehicleTypes().stream()
                .map(type -> type.withCount(RouteCount.atMost(type.count().most())))
                .toList());
  }

  List<Remedy> find() {
    Optional<Remedy> fleet =
        tried(new Remedy("Let vehicles stay unused", withoutLeastCounts(instance)))
            .or(() -> first(instance.vehicleTypes(), type -> tried(oneMore(type))));
    Optional<Remedy> limit = first(limits(), this::raised);
    Optional<Remedy> customer = first(suspects, suspect -> tried(without(suspect)));
    return Stream.of(fleet, limit, customer).flatMap(Optional::stream).toList();
  }

  private <T> Optional<Remedy> first(List<T> choices, Function<T, Optional<Remedy>> attempt) {
    for (T choice : choices) {
      Optional<Remedy> remedy = trials.areOver() ? Optional.empty() : attempt.apply(choice);
      if (remedy.isPresent()) return remedy;
    }
    return Optional.empty();
  }

  private Optional<Remedy> tried(Remedy remedy) {
    if (remedy.changed().equals(instance)) return Optional.empty();
    return trials.ask(remedy.changed()).plan().map(plan -> remedy);
  }

  private Remedy oneMore(VehicleType type) {
    String whose = instance.vehicleTypes().size() == 1 ? "" : " of type " + type.id();
    Instance larger = Limit.with(instance, type, old -> old.withCount(oneMore(old.count())));
    return new Remedy(
        "Add one vehicle" + whose, larger.withRouteCount(oneMore(instance.routeCount())));
  }

  private static RouteCount oneMore(RouteCount count) {
    if (count.most() == RouteCount.UNLIMITED) return count;
    return new RouteCount(count.least(), count.most() + 1);
  }

  private Remedy without(Customer customer) {
    return new Remedy(
        "Leave out customer " + customer.id(),
        instance.withCustomers(
            instance.customers().stream().filter(other -> other != customer).toList()));
  }

  private List<Limit> limits() {
    return Stream.of(
            instance.vehicleTypes().stream().flatMap(type -> Limit.of(instance, type)),
            instance.depots().stream().map(depot -> Limit.of(instance, depot)),
            suspects.stream().map(customer -> Limit.of(instance, customer)))
        .flatMap(limits -> limits)
        .filter(limit -> Double.isFinite(limit.value()))
        .toList();
  }

  /** Lifts the limit, and if that gives a plan, bisects for a low value that still does. */
  private Optional<Remedy> raised(Limit limit) {
    Optional<PlanReport> lifted = planAt(limit, Double.POSITIVE_INFINITY);
    if (lifted.isEmpty()) return Optional.empty();
    double step = limit.value() == Math.rint(limit.value()) && limit.value() >= 10 ? 1 : 0.01;
    double tooLow = limit.value();
    double enough = roundedUp(limit.usedBy().applyAsDouble(lifted.get()), step);
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = roundedUp((tooLow + enough - step) / 2, step);
      if (middle <= tooLow || middle >= enough) break;
      Optional<PlanReport> plan = planAt(limit, middle);
      if (plan.isEmpty()) tooLow = middle;
      else enough = roundedUp(limit.usedBy().applyAsDouble(plan.get()), step);
    }
    if (enough <= limit.value()) return Optional.empty();
    String change = limit.order() + " from " + text(limit.value()) + " to " + text(enough);
    return Optional.of(new Remedy(change, limit.raisedTo().apply(enough)));
  }

  private Optional<PlanReport> planAt(Limit limit, double value) {
    return trials.ask(limit.raisedTo().apply(value)).plan();
  }

  /** The error of a sum does not count as another step. */
  private static double roundedUp(double value, double step) {
    double perUnit = Math.rint(1 / step);
    return Math.ceil((value - PlanChecker.TOLERANCE / 1000) * perUnit) / perUnit;
  }
}
