package org.rootgap.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rootgap.io.plan.RouteOwner;
import org.rootgap.io.text.Decimals;
import org.rootgap.io.text.Line;
import org.rootgap.model.Instance;
import org.rootgap.model.Plan;
import org.rootgap.model.Route;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.PlanImporter;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.exchange.StatedPlan;

/**
 * Reads a plan from a table with a row for each stop, as {@link CsvExporter} writes it and as a
 * spreadsheet saves it again. Columns are found by their headers.
 */
public final class CsvPlanImporter implements PlanImporter {
  private static final String SEPARATORS = ",;\t|";
  private static final String POINT_ZERO = "(?<=\\d)[.,]0+$";
  private static final int LINES_TO_RECOGNISE = 20;

  /** The header row: how many lines come before it, and its names in lower case. */
  private record Header(int linesBefore, char separator, List<String> names) {}

  private record Stop(long line, String id, double order, RouteOwner owner) {}

  @Override
  public boolean recognises(Source source) {
    return header(source).isPresent();
  }

  @Override
  public StatedPlan read(Source source, Instance instance) throws FileException {
    Header header = header(source).orElseThrow();
    Map<String, Integer> sites = instance.siteIndexes();
    Map<String, List<Stop>> stopsOfRoute = new LinkedHashMap<>();
    for (CsvRecord row : rows(source, header)) {
      long line = row.getStartingLineNumber();
      if (row.getFieldCount() > header.names().size()
          && !String.join("", row.getFields().subList(header.names().size(), row.getFieldCount()))
              .isBlank()) {
        throw source.fault(line, "the row has more cells than the header");
      }
      String route =
          cell(row, header, header.names().contains("route") ? "route" : "vehicle").strip();
      Stop stop = stop(source, row, header, sites);
      if (route.isEmpty())
        throw source.fault(line, "stop " + Line.quote(stop.id()) + " has no route");
      stopsOfRoute.computeIfAbsent(route, first -> new ArrayList<>()).add(stop);
    }
    List<Route> routes = new ArrayList<>();
    for (List<Stop> stops : stopsOfRoute.values()) routes.add(route(source, stops, instance));
    return new StatedPlan(new Plan(routes), Optional.empty());
  }

  private static Optional<Header> header(Source source) {
    List<String> lines = source.text().lines().limit(LINES_TO_RECOGNISE).toList();
    for (int index = 0; index < lines.size(); index++) {
      for (char separator : SEPARATORS.toCharArray()) {
        List<String> names =
            Stream.of(lines.get(index).split(Pattern.quote(String.valueOf(separator)), -1))
                .map(
                    name ->
                        name.replaceAll("[\"\\h]", "").replace("_", "").toLowerCase(Locale.ROOT))
                .toList();
        if (names.contains("stop") && (names.contains("route") || names.contains("vehicle")))
          return Optional.of(new Header(index, separator, names));
      }
    }
    return Optional.empty();
  }

  private static List<CsvRecord> rows(Source source, Header header) throws FileException {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().fieldSeparator(header.separator()).ofCsvRecord(source.text())) {
      return reader.stream()
          .filter(row -> row.getStartingLineNumber() > header.linesBefore() + 1)
          .filter(row -> !String.join("", row.getFields()).isBlank())
          .toList();
    } catch (IOException | CsvParseException e) {
      throw source.fault("this is not valid CSV: " + e.getMessage());
    }
  }

  private static Stop stop(Source source, CsvRecord row, Header header, Map<String, Integer> sites)
      throws FileException {
    long line = row.getStartingLineNumber();
    String typed = cell(row, header, "stop");
    if (typed.isBlank()) throw source.fault(line, "the row names no stop");
    String orderText = cell(row, header, "order").strip();
    double order =
        header.names().contains("order") ? Decimals.parse(orderText.replace(',', '.')) : line;
    if (Double.isNaN(order))
      throw source.fault(line, "the order must be a number, not " + Line.quote(orderText));
    String vehicle = cell(row, header, "vehicle").strip().replaceFirst(POINT_ZERO, "");
    String depot = siteId(cell(row, header, "depot"), sites);
    RouteOwner owner = new RouteOwner(cell(row, header, "vehicletype").strip(), vehicle, depot);
    return new Stop(line, siteId(typed, sites), order, owner);
  }

  /** An id as it is typed, if a site has it; else without what a spreadsheet may have added. */
  private static String siteId(String cell, Map<String, Integer> sites) {
    return Stream.of(cell, cell.strip(), cell.strip().replaceFirst(POINT_ZERO, ""))
        .filter(sites::containsKey)
        .findFirst()
        .orElse(cell.strip());
  }

  private static Route route(Source source, List<Stop> stops, Instance instance)
      throws FileException {
    stops.sort(Comparator.comparingDouble(Stop::order));
    String type = typeOf(source, stops.get(0), instance);
    for (int index = 1; index < stops.size(); index++) {
      Stop stop = stops.get(index);
      Stop before = stops.get(index - 1);
      if (stop.order() == before.order())
        throw source.fault(
            stop.line(),
            "this stop has the same route and order as the one on line " + before.line());
      if (!stop.owner().equals(before.owner()) && !typeOf(source, stop, instance).equals(type)) {
        throw source.fault(
            stop.line(),
            "this stop has another vehicle type than the one before it on its route, on line "
                + before.line());
      }
    }
    return new Route(type, stops.stream().map(Stop::id).toList());
  }

  private static String typeOf(Source source, Stop stop, Instance instance) throws FileException {
    return stop.owner().typeIn(instance, cause -> source.fault(stop.line(), cause));
  }

  private static String cell(CsvRecord row, Header header, String name) {
    int column = header.names().indexOf(name);
    return column < 0 || column >= row.getFieldCount() ? "" : Csv.unguarded(row.getField(column));
  }
}
