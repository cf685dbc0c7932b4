package org.rootgap.ui.tests;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.Plan;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Route;
import org.rootgap.model.VehicleType;
import org.rootgap.model.exchange.RunRecord;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Run;

/** Small instances and plans whose costs can be worked out in one's head. */
final class Examples {
  private Examples() {}

  /**
   * Customers 1 and 2 lie 10 and 20 east of the depot, 3 and 4 as far west; each asks for 5. With a
   * capacity of 10 the optimum is 80, and with 5 it is 120.
   */
  static Instance line(double capacity) {
    return new Instance(
        "Line",
        List.of(Depot.at("D", 0, 0)),
        List.of(
            Customer.at("1", 10, 0, 5),
            Customer.at("2", 20, 0, 5),
            Customer.at("3", -10, 0, 5),
            Customer.at("4", -20, 0, 5)),
        List.of(VehicleType.of("van", "D", capacity)),
        new PlanarTravel(DistanceRule.ROUND));
  }

  /** Each route is its stops, with spaces between. */
  static Plan plan(String... routes) {
    return new Plan(
        Stream.of(routes).map(stops -> new Route("van", List.of(stops.split(" ")))).toList());
  }

  /** Keeps a run that found this plan and proved this bound. */
  static Run keep(Document document, String name, Instance scenario, Plan plan, double bound) {
    document.runs().keep(name, RunRecord.ofPlan(scenario, plan, OptionalDouble.of(bound)));
    return document.runs().shown().orElseThrow();
  }
}
