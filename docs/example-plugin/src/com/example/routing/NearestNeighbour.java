package com.example.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.Plan;
import org.rootgap.model.Route;
import org.rootgap.model.VehicleType;
import org.rootgap.model.exchange.RunRecord;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.SolveListener;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.Solver;
import org.rootgap.model.solve.Status;
import org.rootgap.model.solve.StopSignal;

/** Always drives on to the nearest customer that still fits. It proves nothing. */
public final class NearestNeighbour implements Solver {
  @Override
  public Optional<String> refusal(Instance instance, SolveOptions options) {
    return instance.vehicleTypes().size() == 1 && !instance.hasTimeLimits()
        ? Optional.empty()
        : Optional.of("Nearest neighbour takes one vehicle type, and no time windows");
  }

  @Override
  public Result solve(
      Instance instance, SolveOptions options, SolveListener listener, StopSignal stop) {
    List<Customer> waiting = new ArrayList<>(instance.customers());
    List<Route> routes = new ArrayList<>();
    while (!waiting.isEmpty() && !stop.raised()) routes.add(nextRoute(instance, waiting));
    Result judged = RunRecord.ofPlan(instance, new Plan(routes), OptionalDouble.empty()).result();
    return judged.status() == Status.FEASIBLE
        ? judged
        : Result.without(Status.UNKNOWN, "Nearest neighbour found no plan");
  }

  private static Route nextRoute(Instance instance, List<Customer> waiting) {
    VehicleType type = instance.vehicleTypes().get(0);
    Map<String, Integer> index = instance.siteIndexes();
    Legs legs = instance.legs();
    List<String> stops = new ArrayList<>();
    double load = 0;
    while (true) {
      int here = index.get(stops.isEmpty() ? type.depot() : stops.get(stops.size() - 1));
      double room = type.capacity() - load;
      Optional<Customer> nearest =
          waiting.stream()
              .filter(customer -> stops.isEmpty() || customer.demand() <= room)
              .min(Comparator.comparingDouble(next -> legs.distance(here, index.get(next.id()))));
      if (nearest.isEmpty()) return new Route(type.id(), stops);
      waiting.remove(nearest.get());
      stops.add(nearest.get().id());
      load += nearest.get().demand();
    }
  }
}
