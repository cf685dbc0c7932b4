package org.rootgap.io.vrplib;

import static org.rootgap.io.text.Decimals.exact;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Point;
import org.rootgap.model.Site;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.Travel;
import org.rootgap.model.exchange.InstanceExporter;
import org.rootgap.model.exchange.Project;

/** Writes an instance as VRPLIB, and refuses one that would come back as another problem. */
public final class VrplibExporter implements InstanceExporter {
  @Override
  public void write(Project project, OutputStream out, Consumer<String> warnings)
      throws IOException {
    Instance instance = project.instance();
    if (instance.depots().isEmpty() || instance.vehicleTypes().isEmpty())
      throw FleetWriter.cannotHold("an instance without a depot or a vehicle");
    List<Site> sites = instance.sites();
    Optional<String> rule = ruleOf(instance.travel());
    FleetWriter fleet = new FleetWriter(instance);
    PrintWriter text = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    Sections file = new Sections(text);
    file.value(Keyword.NAME, instance.name().replaceAll("\\s", " "));
    file.value(
        Keyword.TYPE, fleet.endsAtLastCustomer() ? "OVRP" : hasWindows(sites) ? "VRPTW" : "CVRP");
    file.value(Keyword.DIMENSION, Integer.toString(sites.size()));
    file.value(Keyword.EDGE_WEIGHT_TYPE, rule.orElse("EXPLICIT"));
    if (rule.isEmpty()) file.value(Keyword.EDGE_WEIGHT_FORMAT, MatrixLayout.FULL_MATRIX.name());
    fleet.writeValues(file);
    if (rule.isEmpty()) writeMatrix(instance, file);
    writeSites(sites, file);
    fleet.writeSections(file);
    file.lines(
        Keyword.DEPOT_SECTION,
        IntStream.concat(IntStream.rangeClosed(1, instance.depots().size()), IntStream.of(-1))
            .mapToObj(Integer::toString));
    file.lines(Keyword.EOF, Stream.empty());
    if (text.checkError()) throw new IOException("it could not be written");
    warnOfLosses(project, warnings);
  }

  private static Optional<String> ruleOf(Travel travel) {
    return TravelReader.RULES.keySet().stream()
        .filter(name -> travel.equals(new PlanarTravel(TravelReader.RULES.get(name))))
        .findFirst();
  }

  private static boolean hasWindows(List<Site> sites) {
    return sites.stream().anyMatch(site -> !site.window().equals(TimeWindow.ALWAYS));
  }

  private static void writeMatrix(Instance instance, Sections file) throws IOException {
    Legs legs = instance.legs();
    int size = instance.sites().size();
    boolean timed = instance.hasTimeLimits();
    for (int from = 0; timed && from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (legs.time(from, to) != legs.distance(from, to))
          throw FleetWriter.cannotHold("travel times that differ from distances");
      }
    }
    IntFunction<String> row =
        from ->
            IntStream.range(0, size)
                .mapToObj(to -> exact(legs.distance(from, to)))
                .collect(Collectors.joining(" "));
    file.lines(Keyword.EDGE_WEIGHT_SECTION, IntStream.range(0, size).mapToObj(row));
  }

  private static void writeSites(List<Site> sites, Sections file) {
    if (sites.stream().allMatch(site -> site.location().isPresent())) {
      List<Point> points = sites.stream().map(site -> site.location().orElseThrow()).toList();
      file.numbered(
          Keyword.NODE_COORD_SECTION, points, point -> exact(point.x()) + " " + exact(point.y()));
    }
    file.numbered(
        Keyword.DEMAND_SECTION,
        sites,
        site -> exact(site instanceof Customer customer ? customer.demand() : 0));
    if (sites.stream().anyMatch(site -> serviceAt(site) > 0))
      file.numbered(Keyword.SERVICE_TIME_SECTION, sites, site -> exact(serviceAt(site)));
    if (hasWindows(sites)) {
      file.numbered(
          Keyword.TIME_WINDOW_SECTION,
          sites,
          site -> exact(site.window().ready()) + " " + exact(site.window().due()));
    }
  }

  private static double serviceAt(Site site) {
    return site instanceof Customer customer ? customer.service() : 0;
  }

  private static void warnOfLosses(Project project, Consumer<String> warnings) {
    List<Site> sites = project.instance().sites();
    if (IntStream.range(0, sites.size())
        .anyMatch(index -> !sites.get(index).id().equals(Integer.toString(index + 1)))) {
      warnings.accept("VRPLIB numbers the sites from 1, depots first, so their ids have changed");
    }
    if (sites.stream().anyMatch(site -> !site.name().isEmpty()))
      warnings.accept("VRPLIB holds no names of sites");
    if (project.instance().crs().isPresent()) warnings.accept("VRPLIB holds no coordinate system");
    if (!project.plans().isEmpty()) warnings.accept("VRPLIB holds no plans");
  }
}
