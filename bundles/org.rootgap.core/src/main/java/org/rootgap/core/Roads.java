package org.rootgap.core;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.roads.Monitor;
import org.rootgap.model.roads.RoadNetwork;
import org.rootgap.model.roads.RoadTravel;
import org.rootgap.model.roads.TravelModel;

/**
 * Puts instances on real roads, through the installed travel model. Its steps can be long, and end
 * with a {@link java.util.concurrent.CancellationException} if the monitor's signal is raised.
 */
public final class Roads {
  private final List<Extension> models;

  /** With the travel models of this catalogue. None is loaded until it is needed. */
  public Roads(Catalogue catalogue) {
    models = catalogue.travelModels();
  }

  /** The endings of the files that can be read, without a dot; none if roads are not installed. */
  public List<String> extensions() {
    return models.stream()
        .limit(1)
        .flatMap(one -> one.asInstanceFormat().extensions().stream())
        .toList();
  }

  /**
   * The instance with the driving distances and times of an extract.
   *
   * @throws FileException if the extract cannot be read, or naming a site that it cannot serve
   */
  public Instance measure(Instance instance, Path extract, Monitor monitor) throws FileException {
    RoadNetwork network = open(instance, extract, monitor);
    String path = extract.toAbsolutePath().normalize().toString();
    try {
      Instance onRoads =
          instance.withTravel(RoadTravel.measured(path, network, instance.sites(), monitor));
      requireReachable(onRoads);
      return onRoads;
    } catch (IllegalArgumentException e) {
      throw new FileException(extract.toString(), e.getMessage());
    }
  }

  /**
   * An equal instance with its roads open, so that routes have a shape and sites can be moved. One
   * that is not on roads comes back as it is; so does, with a warning, one whose extract is gone.
   */
  public Instance reopen(Instance instance, Monitor monitor) {
    if (!(instance.travel() instanceof RoadTravel roads) || roads.network().isPresent())
      return instance;
    try {
      return instance.withTravel(roads.with(open(instance, Path.of(roads.extract()), monitor)));
    } catch (FileException | InvalidPathException e) {
      monitor
          .warnings()
          .accept(
              e.getMessage() + ". The saved distances and times hold, but legs are drawn straight");
      return instance;
    }
  }

  private RoadNetwork open(Instance instance, Path extract, Monitor monitor) throws FileException {
    if (models.isEmpty())
      throw new FileException(extract.toString(), "the roads feature is not installed");
    if (instance.crs().isEmpty()) {
      throw new FileException(
          extract.toString(),
          "roads need sites on the globe, and this instance has no coordinate system");
    }
    return models.get(0).create(TravelModel.class).open(extract, instance.crs().get(), monitor);
  }

  private static void requireReachable(Instance instance) {
    Legs legs = instance.legs();
    int depots = instance.depots().size();
    for (int place = 0; depots > 0 && place < instance.customers().size(); place++) {
      int site = depots + place;
      if (IntStream.range(0, depots).allMatch(at -> Double.isInfinite(legs.distance(at, site)))) {
        throw new IllegalArgumentException(
            "Site " + instance.customers().get(place).id() + " cannot be reached from any depot");
      }
    }
  }
}
