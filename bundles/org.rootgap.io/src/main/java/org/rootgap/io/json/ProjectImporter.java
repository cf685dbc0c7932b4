package org.rootgap.io.json;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rootgap.io.text.Line;
import org.rootgap.model.Instance;
import org.rootgap.model.Plan;
import org.rootgap.model.Route;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.KeptPlan;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.solve.Status;

/** Reads a .rootgap file. */
public final class ProjectImporter implements Importer {
  @Override
  public boolean recognises(Source source) {
    return JsonValue.isObject(source);
  }

  @Override
  public Project read(Source source, Consumer<String> warnings) throws FileException {
    JsonValue root = JsonValue.parse(source);
    requireKnownVersion(root);
    root.allowing(
        Stream.concat(Stream.of("format", "version", "plans"), InstanceReader.FIELDS.stream())
            .toArray(String[]::new));
    Instance instance = InstanceReader.read(root);
    List<KeptPlan> plans = new ArrayList<>();
    for (JsonValue plan : root.items("plans")) plans.add(believed(plan, instance, warnings));
    return new Project(instance, plans);
  }

  private static void requireKnownVersion(JsonValue root) throws FileException {
    if (!root.text("format", "").equals(ProjectExporter.FORMAT))
      throw root.fault("this JSON is not a Rootgap instance: it lacks \"format\": \"rootgap\"");
    JsonValue field = root.get("version");
    int version = root.count("version", 0);
    if (version == 0) throw field.fault("versions start at 1");
    root.requireVersionUpTo(ProjectExporter.VERSION);
  }

  /** The plan as it was kept, or only its routes if the file has changed under its proof. */
  private static KeptPlan believed(JsonValue plan, Instance own, Consumer<String> warnings)
      throws FileException {
    KeptPlan kept = plan(plan);
    boolean claims = kept.lowerBound().isPresent() || kept.status() != Status.FEASIBLE;
    if (!claims
        || plan.text("fingerprint", "").equals(fingerprint(kept.scenario().orElse(own), kept)))
      return kept;
    warnings.accept(
        plan.fault(
                "the file has changed since the plan "
                    + Line.quote(kept.name())
                    + " was kept, so its bound is dropped")
            .getMessage());
    return new KeptPlan(
        kept.name(), kept.plan(), Status.FEASIBLE, OptionalDouble.empty(), kept.scenario());
  }

  private static String fingerprint(Instance instance, KeptPlan kept) {
    try {
      return Fingerprint.of(instance, kept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KeptPlan plan(JsonValue plan) throws FileException {
    plan.allowing("name", "status", "lowerBound", "routes", "fingerprint", "scenario");
    List<Route> routes = new ArrayList<>();
    for (JsonValue route : plan.get("routes").items()) {
      route.allowing("vehicleType", "stops");
      routes.add(new Route(route.get("vehicleType").text(), route.get("stops").texts()));
    }
    Optional<Instance> scenario = Optional.empty();
    if (plan.has("scenario"))
      scenario =
          Optional.of(
              InstanceReader.read(
                  plan.get("scenario").allowing(InstanceReader.FIELDS.toArray(String[]::new))));
    return new KeptPlan(
        plan.text("name", ""),
        new Plan(routes),
        status(plan),
        plan.optionalNumber("lowerBound"),
        scenario);
  }

  private static Status status(JsonValue plan) throws FileException {
    String id = plan.text("status", Status.FEASIBLE.id());
    for (Status status : Status.values()) {
      if (status.id().equals(id)) return status;
    }
    throw plan.get("status").fault("there is no status " + Line.quote(id));
  }
}
