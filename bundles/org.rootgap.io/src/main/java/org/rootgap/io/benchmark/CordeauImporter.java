package org.rootgap.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rootgap.io.text.Line;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.RouteCount;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;

/**
 * Reads Cordeau's layout for several depots: {@code type m n t}, a line of limits for each of the t
 * depots, the n customers, and then the depots. Distances are unrounded.
 */
public final class CordeauImporter implements Importer {
  private static final int WITHOUT_WINDOWS = 2;
  private static final int WITH_WINDOWS = 6;

  /** A row starts with id, x, y, service, demand, visits and the number of its codes. */
  private static final int CODES_START = 7;

  @Override
  public boolean recognises(Source source) {
    return Line.first(1, source).stream().anyMatch(line -> line.isWholeNumbers(4));
  }

  @Override
  public Project read(Source source, Consumer<String> warnings) throws FileException {
    List<Line> lines = Line.all(source);
    Line header = lines.get(0);
    List<String> words = header.words();
    int type = header.count(words.get(0), "the type");
    int vehicles = header.count(words.get(1), "the number of vehicles");
    int customerCount = header.count(words.get(2), "the number of customers");
    int depotCount = header.count(words.get(3), "the number of depots");
    if (type != WITHOUT_WINDOWS && type != WITH_WINDOWS) {
      throw header.fault(
          "Cordeau's problem type "
              + type
              + " is not supported; only 2 and 6, with several depots, are");
    }
    long expected = 1 + customerCount + 2L * depotCount;
    if (lines.size() != expected) {
      throw lines
          .get(lines.size() - 1)
          .fault(
              customerCount
                  + " customers and "
                  + depotCount
                  + " depots need "
                  + expected
                  + " lines, and the file has "
                  + lines.size());
    }
    List<SiteRow> customers = new ArrayList<>();
    for (Line line : lines.subList(1 + depotCount, 1 + depotCount + customerCount)) {
      customers.add(site(line, type == WITH_WINDOWS));
      requireOneVisitFromAnyDepot(line, depotCount);
    }
    List<SiteRow> depots = new ArrayList<>();
    List<VehicleType> types = new ArrayList<>();
    for (int index = 0; index < depotCount; index++) {
      depots.add(site(lines.get(1 + depotCount + customerCount + index), type == WITH_WINDOWS));
      types.add(vehicleType(lines.get(1 + index), depots.get(index).id(), vehicles));
    }
    return new Project(
        SiteRow.instance(source.stem(), depots, customers, types, DistanceRule.EXACT, warnings));
  }

  private static VehicleType vehicleType(Line line, String depot, int vehicles)
      throws FileException {
    List<String> words = line.words(List.of("duration", "capacity"));
    double duration = line.limit(words.get(0), "the duration");
    double capacity = line.limit(words.get(1), "the capacity");
    double none = Double.POSITIVE_INFINITY;
    return VehicleType.of("depot-" + depot, depot, capacity == 0 ? none : capacity)
        .withCount(RouteCount.atMost(vehicles))
        .withLimits(duration == 0 ? none : duration, none);
  }

  private static SiteRow site(Line line, boolean hasWindow) throws FileException {
    List<String> words = line.words();
    int size = words.size();
    long codes =
        size < CODES_START ? 0 : line.count(words.get(CODES_START - 1), "the number of codes");
    long expected = CODES_START + codes + (hasWindow ? 2 : 0);
    if (size != expected) {
      throw line.fault(
          "expected "
              + expected
              + " values (id, x, y, service, demand, visits, the number of codes, the codes"
              + (hasWindow ? ", ready, due" : "")
              + ") and found "
              + size);
    }
    return new SiteRow(
        line,
        Integer.toString(line.count(words.get(0), "the id")),
        line.point(words.get(1), words.get(2)),
        hasWindow ? line.window(words.get(size - 2), words.get(size - 1)) : TimeWindow.ALWAYS,
        line.amount(words.get(4), "the demand"),
        line.amount(words.get(3), "the service time"));
  }

  private static void requireOneVisitFromAnyDepot(Line line, int depots) throws FileException {
    List<String> words = line.words();
    if (line.count(words.get(CODES_START - 2), "the number of visits") > 1)
      throw line.fault("Rootgap does not model several visits to a customer");
    int codes = line.count(words.get(CODES_START - 1), "the number of codes");
    if (codes > 0 && codes < depots)
      throw line.fault("Rootgap does not model a customer that only some depots may serve");
  }
}
