package org.rootgap.io.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.rootgap.io.text.Line;
import org.rootgap.model.Candidate;
import org.rootgap.model.Partitioning;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;

/**
 * Reads the sections of one MPS file, fixed or free, whose names hold no spaces. It refuses all
 * that is not set partitioning: minimise over binary columns, with every row a sum equal to 1.
 */
final class MpsReader {
  private static final String OTHER_KIND = "this is not a set partitioning problem: ";
  private static final Set<String> SECTIONS =
      Set.of("NAME", "OBJSENSE", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");

  private final Source source;
  private final Consumer<String> warnings;
  private final Map<String, Integer> placeOfRow = new LinkedHashMap<>();
  private final List<String> freeRows = new ArrayList<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final BitSet hasRightSide = new BitSet();
  private String name = "";
  private String section = "";
  private boolean amongIntegers;

  private static final class Column {
    private final Line first;
    private final Set<Integer> rows = new LinkedHashSet<>();
    private OptionalDouble cost = OptionalDouble.empty();
    private boolean integer;
    private boolean bounded;

    Column(Line first) {
      this.first = first;
    }
  }

  MpsReader(Source source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  static boolean isComment(Line line) {
    return line.text().charAt(0) == '*';
  }

  Partitioning read() throws FileException {
    for (Line line : Line.all(source)) {
      if (isComment(line)) continue;
      if (section.equals("ENDATA")) throw line.fault("there is more after ENDATA");
      List<String> words = line.words();
      if (startsSection(words)) startSection(line, words);
      else readEntry(line, words);
    }
    if (!section.equals("ENDATA")) throw source.fault("the file ends before ENDATA");
    List<String> tasks = List.copyOf(placeOfRow.keySet());
    int unset = hasRightSide.nextClearBit(0);
    if (unset < tasks.size())
      throw source.fault(OTHER_KIND + "row " + tasks.get(unset) + " has no right side of 1");
    List<Candidate> candidates = new ArrayList<>();
    for (Map.Entry<String, Column> named : columns.entrySet()) {
      Column column = named.getValue();
      if (!column.integer)
        throw column.first.fault(OTHER_KIND + "column " + named.getKey() + " is continuous");
      if (column.rows.isEmpty() && !column.bounded && column.cost.orElse(0) < 0)
        throw column.first.fault(
            OTHER_KIND + "nothing keeps column " + named.getKey() + " below 2");
      candidates.add(
          new Candidate(named.getKey(), column.cost.orElse(0), List.copyOf(column.rows)));
    }
    return new Partitioning(name.isEmpty() ? source.stem() : name, tasks, candidates);
  }

  /** Within a section, a set or a column may bear a section's name, as the usual "RHS" does. */
  private boolean startsSection(List<String> words) {
    return SECTIONS.contains(words.get(0))
        && (words.size() == 1 || placeOfRow.isEmpty() && freeRows.isEmpty());
  }

  private void startSection(Line line, List<String> words) throws FileException {
    section = words.get(0);
    String rest = String.join(" ", words.subList(1, words.size()));
    if (section.equals("NAME")) name = rest;
    else if (!rest.isEmpty()) readEntry(line, words.subList(1, words.size()));
  }

  private void readEntry(Line line, List<String> words) throws FileException {
    if (words.size() == 1 && !section.equals("OBJSENSE"))
      throw line.fault("the section " + Line.quote(words.get(0)) + " is not read");
    switch (section) {
      case "OBJSENSE" -> {
        if (!words.get(0).startsWith("MIN")) throw line.fault(OTHER_KIND + "it does not minimise");
      }
      case "ROWS" -> readRow(line);
      case "COLUMNS" -> readColumn(line, words);
      case "RHS" -> readRightSides(line, words);
      case "BOUNDS" -> readBound(line, words);
      case "RANGES" -> throw line.fault(OTHER_KIND + "a row has a range");
      default ->
          throw line.fault("expected a section such as ROWS, and found " + Line.quote(line.text()));
    }
  }

  private void readRow(Line line) throws FileException {
    List<String> words = line.words(List.of("type", "name"));
    String row = words.get(1);
    if (placeOfRow.containsKey(row) || freeRows.contains(row))
      throw line.fault("row " + row + " is listed twice");
    switch (words.get(0)) {
      case "E" -> placeOfRow.put(row, placeOfRow.size());
      case "N" -> {
        if (!freeRows.isEmpty())
          warnings.accept(line.warning("the free row " + row + " is not used"));
        freeRows.add(row);
      }
      case "L", "G" -> throw line.fault(OTHER_KIND + "row " + row + " is an inequality");
      default -> throw line.fault("a row's type is N, E, L or G, not " + Line.quote(words.get(0)));
    }
  }

  private void readColumn(Line line, List<String> words) throws FileException {
    if (words.size() != 3 && words.size() != 5)
      throw line.fault("expected a column, then a row and a value once or twice");
    if (words.get(1).equals("'MARKER'")) {
      amongIntegers = words.get(2).equals("'INTORG'");
      return;
    }
    Column column = columns.computeIfAbsent(words.get(0), unseen -> new Column(line));
    column.integer = amongIntegers;
    for (int at = 1; at < words.size(); at += 2) {
      String row = words.get(at);
      double value = line.number(words.get(at + 1), "a coefficient");
      if (freeRows.indexOf(row) == 0) {
        if (column.cost.isPresent()) throw line.fault("column " + words.get(0) + " has two costs");
        column.cost = OptionalDouble.of(value);
      } else if (!freeRows.contains(row) && value != 0) {
        if (value != 1)
          throw line.fault(
              OTHER_KIND
                  + "column "
                  + words.get(0)
                  + " has "
                  + words.get(at + 1)
                  + " in row "
                  + row);
        if (!column.rows.add(placeOf(row, line)))
          throw line.fault("column " + words.get(0) + " has row " + row + " twice");
      }
    }
  }

  /** The name of the set of right sides may be left out. */
  private void readRightSides(Line line, List<String> words) throws FileException {
    for (int at = words.size() % 2; at < words.size(); at += 2) {
      String row = words.get(at);
      double value = line.number(words.get(at + 1), "a right side");
      if (freeRows.contains(row)) {
        if (value != 0) throw line.fault(OTHER_KIND + "the free row " + row + " has a constant");
      } else {
        hasRightSide.set(placeOf(row, line));
        if (value != 1)
          throw line.fault(OTHER_KIND + "row " + row + " has the right side " + words.get(at + 1));
      }
    }
  }

  /** The name of the set of bounds may be left out, and some types take no value. */
  private void readBound(Line line, List<String> words) throws FileException {
    String type = words.get(0);
    boolean valued = !Set.of("BV", "PL", "MI", "FR").contains(type);
    String named = words.get(Math.max(1, Math.min(2, words.size() - (valued ? 2 : 1))));
    Column column = columns.get(named);
    if (column == null) throw line.fault("there is no column " + Line.quote(named));
    double value = valued ? line.number(words.get(words.size() - 1), "a bound") : 1;
    boolean harmless =
        switch (type) {
          case "BV", "PL" -> true;
          case "UP", "UI" -> value >= 1;
          case "LO", "LI" -> value == 0;
          default -> false;
        };
    if (!harmless) throw line.fault(OTHER_KIND + "column " + named + " is not bounded by 0 and 1");
    column.integer |= Set.of("BV", "UI", "LI").contains(type);
    if (!type.startsWith("L")) column.bounded = value == 1 && !type.equals("PL");
  }

  private int placeOf(String row, Line line) throws FileException {
    Integer place = placeOfRow.get(row);
    if (place == null) throw line.fault("there is no row " + Line.quote(row));
    return place;
  }
}
