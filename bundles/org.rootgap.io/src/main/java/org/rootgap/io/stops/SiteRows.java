package org.rootgap.io.stops;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.io.sheet.CellText;
import org.rootgap.io.text.Line;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.Point;
import org.rootgap.model.Site;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.table.Field;
import org.rootgap.model.table.Problem.Remedy;
import org.rootgap.model.table.Role;
import org.rootgap.model.table.Row;
import org.rootgap.model.table.Sheet;
import org.rootgap.model.table.Unit;

/** Reads the depots and customers of the tables of depots and of stops. */
final class SiteRows {
  private static final Pattern DEPOT_TYPE = Pattern.compile("(?i)d[e\u00E9]p[o\u00F4]t|warehouse");
  private static final Pattern UNMODELLED_TYPE =
      Pattern.compile("(?i)pick[- ]?up|collection|backhaul|break|reload|charg(er|ing)( station)?");

  /** A site and the row that it came from. */
  record Entry(FieldTable table, Row row, Site site) {}

  private final Locations locations;
  private final Windows windows;
  private final Optional<Unit> loadUnit;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> entryOfId = new HashMap<>();

  /** With demands in this unit, or as they are. */
  SiteRows(Locations locations, Windows windows, Optional<Unit> loadUnit) {
    this.locations = locations;
    this.windows = windows;
    this.loadUnit = loadUnit;
  }

  /** The sites in the order in which they were read, which is that of a matrix with no labels. */
  List<Entry> entries() {
    return entries;
  }

  List<Site> sites() {
    return entries.stream().map(Entry::site).toList();
  }

  /** Reads a table, in which the rows with these ids or names are depots too. */
  void read(FieldTable table, List<String> namedDepots) {
    List<String> ids = ids(table);
    boolean byName = namedDepots.isEmpty() && !table.has(Field.TYPE);
    BitSet named = new BitSet();
    namedDepots.forEach(depot -> find(table, ids, depot).ifPresent(named::set));
    for (int index = 0; index < ids.size(); index++) {
      Row row = table.rows().get(index);
      String id = ids.get(index);
      boolean depot =
          named.get(index)
              || isDepot(table, row, id)
              || byName && table.text(row, Field.NAME).equalsIgnoreCase("depot");
      Site site = site(table, row, id.isBlank() ? "?" : id, depot);
      Entry earlier = entryOfId.get(id);
      if (id.isBlank()) {
        table.at(row, Field.ID).error("the row has no id");
      } else if (earlier == null) {
        entries.add(new Entry(table, row, site));
        entryOfId.put(id, entries.get(entries.size() - 1));
      } else if (!isSameDepot(earlier, table, site)) {
        Sheet sheet = earlier.table().place().sheet();
        int number = earlier.row().number();
        String where = earlier.table() == table ? sheet.rowName(number) : sheet.place(number);
        table
            .at(row, Field.ID)
            .error("the id " + Line.quote(id) + " is repeated; it is first on " + where);
      }
    }
  }

  /** Whether a stop only repeats a row of the table of depots, and adds nothing to it. */
  private static boolean isSameDepot(Entry earlier, FieldTable table, Site site) {
    return earlier.table() != table
        && site instanceof Depot
        && site.location().equals(earlier.site().location())
        && (site.window().equals(TimeWindow.ALWAYS)
            || site.window().equals(earlier.site().window()));
  }

  /** The rows' ids; without any, their names if those differ; else their places from 1. */
  static List<String> ids(FieldTable table) {
    Field field = table.has(Field.ID) ? Field.ID : Field.NAME;
    List<String> given = table.rows().stream().map(row -> table.text(row, field)).toList();
    if (field == Field.ID || !given.contains("") && new HashSet<>(given).size() == given.size())
      return given;
    String prefix =
        switch (table.role()) {
          case DEPOTS -> "depot-";
          case FLEET -> "vehicle-";
          default -> "";
        };
    return IntStream.rangeClosed(1, given.size()).mapToObj(place -> prefix + place).toList();
  }

  private static OptionalInt find(FieldTable table, List<String> ids, String depot) {
    String wanted = CellText.clean(depot);
    if (ids.contains(wanted)) return OptionalInt.of(ids.indexOf(wanted));
    int[] matches =
        IntStream.range(0, ids.size())
            .filter(
                index ->
                    Stream.of(ids.get(index), table.text(table.rows().get(index), Field.NAME))
                        .map(Labels::loose)
                        .anyMatch(Labels.loose(wanted)::equals))
            .toArray();
    if (matches.length == 1) return OptionalInt.of(matches[0]);
    String how = matches.length == 0 ? "no stop has" : "several stops have";
    table.place().error(how + " the id or name " + Line.quote(depot), Remedy.DEPOT);
    return OptionalInt.empty();
  }

  private static boolean isDepot(FieldTable table, Row row, String id) {
    if (table.role() == Role.DEPOTS) return true;
    String type = table.text(row, Field.TYPE);
    if (UNMODELLED_TYPE.matcher(type).matches()) {
      table
          .at(row, Field.TYPE)
          .error(
              table.cell(row, Field.TYPE) + " is a kind of stop that Rootgap does not model",
              Remedy.IGNORE_COLUMN);
    }
    if (DEPOT_TYPE.matcher(type).matches()) return true;
    if (type.equalsIgnoreCase("customer")) return false;
    return id.equalsIgnoreCase("depot")
        || Quantities.flag(type).orElse(false)
            && table.header(Field.TYPE).toLowerCase(Locale.ROOT).contains("depot");
  }

  private Site site(FieldTable table, Row row, String id, boolean depot) {
    String name = table.text(row, Field.NAME);
    if (!table.has(Field.ID) && name.equals(id)) name = "";
    Optional<Point> location = locations.of(table, row);
    TimeWindow window = windows.of(table, row);
    double demand = table.amount(row, Field.DEMAND, loadUnit).orElse(0.0);
    double service = table.amount(row, Field.SERVICE, Optional.of(Unit.MINUTES)).orElse(0.0);
    if (!depot) return new Customer(id, name, location, window, demand, service);
    if (demand > 0) warnOfUnused(table, row, Field.DEMAND);
    if (service > 0) warnOfUnused(table, row, Field.SERVICE);
    return new Depot(id, name, location, window);
  }

  private static void warnOfUnused(FieldTable table, Row row, Field field) {
    table.at(row, field).warn(table.cell(row, field) + " is ignored, since this row is a depot");
  }
}
