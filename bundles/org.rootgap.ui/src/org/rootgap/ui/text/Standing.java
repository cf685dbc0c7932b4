package org.rootgap.ui.text;

import java.util.List;
import java.util.Optional;
import org.rootgap.model.Instance;
import org.rootgap.model.check.Violation;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.Status;
import org.rootgap.render.Figures;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Run;
import org.rootgap.ui.session.ShownPlan;

/** Where a document stands, in plain words. It speaks only of the instance as it is now. */
public record Standing(Mood mood, String sentence) {
  /** What kind of news it is. */
  public enum Mood {
    NEUTRAL,
    WORKING,
    PROVED,
    TROUBLE
  }

  /** The standing of a document. */
  public static Standing of(Document document) {
    Optional<Run> latest = document.runs().latestOfThisScenario();
    Optional<Result> result = latest.flatMap(Run::record).map(record -> record.result());
    String reason =
        result.flatMap(Result::reason).map(text -> " " + Words.sentence(text)).orElse("");
    Status status = result.map(Result::status).orElse(null);
    if (status == Status.INFEASIBLE) {
      return new Standing(Mood.TROUBLE, "Proved: no plan keeps every rule." + reason);
    }
    boolean working = latest.filter(Run::live).isPresent();
    Optional<ShownPlan> plan = document.plan().filter(shown -> !(working && shown.outOfDate()));
    if (status == Status.FAILED) {
      String kept = plan.map(shown -> " " + ofPlan(shown, false).sentence()).orElse("");
      return new Standing(Mood.TROUBLE, "The solve failed." + reason + kept);
    }
    if (plan.isPresent()) return ofPlan(plan.get(), working);
    String bound =
        document.runs().lowerBound().stream()
            .mapToObj(Standing::floor)
            .findAny()
            .map(text -> " " + text + ".")
            .orElse("");
    if (working) return new Standing(Mood.WORKING, "Looking for a first plan." + bound);
    if (latest.isPresent())
      return new Standing(Mood.NEUTRAL, "Stopped before any plan was found." + bound);
    return new Standing(Mood.NEUTRAL, nextStep(document.instance()));
  }

  private static Standing ofPlan(ShownPlan shown, boolean working) {
    double cost = shown.report().cost();
    String plan = "Plan " + Figures.amount(cost) + ". ";
    List<Violation> broken = shown.report().violations();
    if (shown.optimal()) return new Standing(Mood.PROVED, plan + "Proved optimal.");
    if (shown.outOfDate() && (!broken.isEmpty() || shown.lowerBound().isEmpty())) {
      String now =
          broken.isEmpty()
              ? "It now costs " + Figures.amount(cost)
              : "It now breaks " + Figures.count(broken.size(), "rule");
      return new Standing(
          Mood.TROUBLE,
          "The plan is out of date: the instance has changed. " + now + ". Solve again.");
    }
    if (!broken.isEmpty()) {
      return new Standing(
          Mood.TROUBLE,
          plan
              + "It breaks "
              + Figures.count(broken.size(), "rule")
              + ". "
              + Words.sentence(broken.get(0).message()));
    }
    Mood mood = working ? Mood.WORKING : Mood.NEUTRAL;
    if (shown.lowerBound().isEmpty()) {
      String advice =
          working ? "No bound yet." : "There is no bound yet on how far it is from optimal.";
      return new Standing(mood, plan + advice);
    }
    double bound = shown.lowerBound().getAsDouble();
    return new Standing(mood, plan + floor(bound) + " (gap " + Words.gap(cost, bound) + ").");
  }

  private static String floor(double bound) {
    return "No plan can cost less than " + Figures.bound(bound);
  }

  private static String nextStep(Instance instance) {
    if (instance.depots().isEmpty()) return "Add a depot, on the map or in the table of depots.";
    if (instance.customers().isEmpty())
      return "Add customers on the map, or paste them into the table.";
    if (instance.vehicleTypes().isEmpty()) return "Add a vehicle type in the table of vehicles.";
    return "Not solved yet. Press Solve.";
  }
}
