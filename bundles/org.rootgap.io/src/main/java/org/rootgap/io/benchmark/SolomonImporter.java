package org.rootgap.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rootgap.io.text.Decimals;
import org.rootgap.io.text.Line;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.RouteCount;
import org.rootgap.model.VehicleType;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;

/** Reads the layout of Solomon, and of Gehring and Homberger. Legs are cut to one decimal. */
public final class SolomonImporter implements Importer {
  static final List<String> COLUMNS =
      List.of("CUST NO.", "XCOORD.", "YCOORD.", "DEMAND", "READY TIME", "DUE DATE", "SERVICE TIME");
  private static final int LINES_TO_RECOGNISE = 12;

  @Override
  public boolean recognises(Source source) {
    List<Line> lines = Line.first(LINES_TO_RECOGNISE, source);
    int header = headerIndex(lines);
    // The same header between commas, or with no vehicles above it, starts a table of stops.
    return header > 0 && !lines.get(header).text().matches(".*[,;|].*");
  }

  @Override
  public Project read(Source source, Consumer<String> warnings) throws FileException {
    List<Line> lines = Line.all(source);
    int headerIndex = headerIndex(lines);
    Line header = lines.get(headerIndex);
    if (!letters(header.text()).equals(letters(String.join("", COLUMNS))))
      throw header.fault("the columns must be " + String.join(", ", COLUMNS));
    List<SiteRow> sites = new ArrayList<>();
    for (Line line : lines.subList(headerIndex + 1, lines.size())) sites.add(site(line));
    if (sites.isEmpty()) throw header.fault("the file ends before the depot's row");
    SiteRow depot =
        sites.stream().filter(site -> site.id().equals("0")).findFirst().orElse(sites.get(0));
    sites.remove(depot);
    boolean named = !letters(lines.get(0).text()).startsWith("VEHICLE") && headerIndex > 0;
    VehicleType type = vehicleType(lines.subList(named ? 1 : 0, headerIndex), header, depot.id());
    String name = named ? lines.get(0).text() : source.stem();
    return new Project(
        SiteRow.instance(
            name, List.of(depot), sites, List.of(type), DistanceRule.TRUNC1, warnings));
  }

  private static int headerIndex(List<Line> lines) {
    return IntStream.range(0, lines.size())
        .filter(index -> letters(lines.get(index).text()).startsWith("CUSTNO"))
        .findFirst()
        .orElse(-1);
  }

  private static VehicleType vehicleType(List<Line> preamble, Line header, String depot)
      throws FileException {
    StringBuilder labels = new StringBuilder();
    List<Line> values = new ArrayList<>();
    for (Line line : preamble) {
      for (String word : line.words()) {
        if (Character.isLetter(word.charAt(0)) && !Decimals.meansInfinity(word))
          labels.append(letters(word));
        else values.add(line.reducedTo(word));
      }
    }
    if (values.size() != 2
        || !labels.toString().matches("(VEHICLES?)?NUMBERCAPACITY(CUSTOMERS?)?")) {
      throw header.fault(
          "the vehicles' NUMBER and CAPACITY, and nothing else, must come before this line");
    }
    int count = values.get(0).count(values.get(0).text(), "the number of vehicles");
    double capacity = values.get(1).limit(values.get(1).text(), "the capacity");
    return VehicleType.of("vehicle", depot, capacity).withCount(RouteCount.atMost(count));
  }

  private static SiteRow site(Line line) throws FileException {
    List<String> words = line.words(COLUMNS);
    return new SiteRow(
        line,
        Integer.toString(line.count(words.get(0), "the customer's number")),
        line.point(words.get(1), words.get(2)),
        line.window(words.get(4), words.get(5)),
        line.amount(words.get(3), "the demand"),
        line.amount(words.get(6), "the service time"));
  }

  private static String letters(String text) {
    return text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
  }
}
