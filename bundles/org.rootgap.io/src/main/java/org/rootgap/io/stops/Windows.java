package org.rootgap.io.stops;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.table.Field;
import org.rootgap.model.table.Problem.Remedy;
import org.rootgap.model.table.Role;
import org.rootgap.model.table.Row;
import org.rootgap.model.table.Unit;

/**
 * The windows and shifts of all the tables, in minutes on one clock: from the midnight of the
 * earliest date, and in the first time zone that is named.
 */
final class Windows {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** A spreadsheet's number for the year 2000, and the most days that one plan would span. */
  private static final int FIRST_SERIAL = 36_526;

  private static final int MOST_DAYS = 32;

  private record Entry(FieldTable table, Row row, Span span) {
    Problems.Place place() {
      return table.at(row, table.text(row, Field.WINDOW).isEmpty() ? Field.DUE : Field.WINDOW);
    }
  }

  private record Key(Role role, Row row) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Key, TimeWindow> windows = new HashMap<>();
  private final boolean dayFirst;
  private final long firstDay;
  private final int offset;

  /**
   * Reads the tables' windows.
   *
   * @param realTime whether bare numbers are minutes, and not the units of a plain plane
   */
  Windows(List<FieldTable> tables, boolean realTime) {
    for (FieldTable table : tables) {
      int before = entries.size();
      for (Row row : table.rows()) {
        Span span = span(table, row);
        if (!span.equals(Span.ALWAYS)) entries.add(new Entry(table, row, span));
      }
      checkBareNumbers(entries.subList(before, entries.size()), realTime);
    }
    dayFirst = days().allMatch(day -> day.dayFirst().isPresent());
    firstDay = days().mapToLong(this::epochDay).min().orElse(0);
    offset = moments().flatMapToInt(moment -> moment.offset().stream()).findFirst().orElse(0);
    checkDays();
    checkZones();
    entries.forEach(this::place);
  }

  TimeWindow of(FieldTable table, Row row) {
    return windows.getOrDefault(new Key(table.role(), row), TimeWindow.ALWAYS);
  }

  private static Span span(FieldTable table, Row row) {
    Span ends = new Span(moment(table, row, Field.READY), moment(table, row, Field.DUE));
    Optional<Unit> unit = table.unit(Field.WINDOW);
    Optional<Span> whole =
        table.read(row, Field.WINDOW, (text, marks) -> Span.parse(text, marks, unit));
    if (whole.isPresent() && !ends.equals(Span.ALWAYS) && !ends.equals(whole.get())) {
      table
          .at(row, Field.WINDOW)
          .error(
              table.cell(row, Field.WINDOW) + " is a second window beside the row's start and end",
              Remedy.IGNORE_COLUMN);
    }
    return whole.orElse(ends);
  }

  private static Optional<Moment> moment(FieldTable table, Row row, Field field) {
    return table.read(row, field, (text, marks) -> Moment.parse(text, marks, table.unit(field)));
  }

  private static void checkBareNumbers(List<Entry> ofTable, boolean realTime) {
    Optional<Entry> bare = first(ofTable, Moment::bare);
    if (bare.isEmpty()) return;
    double least = bareMinutes(ofTable).min().orElseThrow();
    double most = bareMinutes(ofTable).max().orElseThrow();
    boolean serials =
        least > FIRST_SERIAL
            && most - least < MOST_DAYS
            && bareMinutes(ofTable).anyMatch(it -> it != Math.rint(it));
    Problems.Place place = bare.get().place();
    if (first(ofTable, it -> !it.bare() && it.minutes() > 0 && Double.isFinite(it.minutes()))
        .isPresent()) {
      place.error("a time here is a bare number, and others in the table are not", Remedy.UNIT);
    } else if (serials) {
      place.error("the times look like a spreadsheet's dates; format them as such", Remedy.UNIT);
    } else if (realTime && most <= 24) {
      place.error("no time in the table is above 24, so they may be hours or minutes", Remedy.UNIT);
    } else if (realTime && least > 2 * MINUTES_A_DAY) {
      place.error("as minutes, the times are days away, so they may be seconds", Remedy.UNIT);
    }
  }

  private static DoubleStream bareMinutes(List<Entry> entries) {
    return entries.stream()
        .flatMap(entry -> entry.span().moments())
        .filter(Moment::bare)
        .mapToDouble(Moment::minutes);
  }

  private void checkDays() {
    if (days().allMatch(day -> epochDay(day) == firstDay) && isConsistent()) return;
    boolean monthFirst = days().allMatch(day -> day.monthFirst().isPresent());
    Optional<Entry> twoWays =
        first(
            entries, it -> it.day().filter(d -> !d.dayFirst().equals(d.monthFirst())).isPresent());
    if (dayFirst == monthFirst && twoWays.isPresent()) {
      twoWays
          .get()
          .place()
          .error(
              "the dates do not show whether day or month comes first; write them as 2024-03-05");
      return;
    }
    Optional<Entry> undated =
        first(entries, it -> it.day().isEmpty() && Double.isFinite(it.minutes()));
    if (undated.isPresent()) {
      undated.get().place().error("a time here has no date, and the others span several days");
    } else {
      entries
          .get(0)
          .table()
          .place()
          .warn("the times span several days, and count from " + LocalDate.ofEpochDay(firstDay));
    }
  }

  private boolean isConsistent() {
    return dayFirst || days().allMatch(day -> day.monthFirst().isPresent());
  }

  private void checkZones() {
    if (first(entries, moment -> moment.offset().isPresent()).isEmpty()) return;
    first(entries, moment -> moment.offset().isEmpty())
        .ifPresent(
            entry ->
                entry
                    .place()
                    .warn("a time here has no time zone, and is read in the first that is named"));
  }

  private void place(Entry entry) {
    double ready = Math.max(0, entry.span().start().map(this::minutes).orElse(0.0));
    double due = entry.span().end().map(this::minutes).orElse(Double.POSITIVE_INFINITY);
    if (Double.isInfinite(ready)) {
      entry.place().error("the window never starts");
    } else if (due < ready) {
      entry
          .place()
          .error("the window ends before it starts; past midnight, write a date or 26:00 for 2:00");
    } else {
      windows.put(new Key(entry.table().role(), entry.row()), new TimeWindow(ready, due));
    }
  }

  private double minutes(Moment moment) {
    long days = moment.day().map(this::epochDay).orElse(firstDay) - firstDay;
    return days * MINUTES_A_DAY + moment.minutes() + (offset - moment.offset().orElse(offset));
  }

  private long epochDay(Moment.Day day) {
    return (dayFirst ? day.dayFirst() : day.monthFirst().or(day::dayFirst))
        .orElseThrow()
        .toEpochDay();
  }

  private Stream<Moment> moments() {
    return entries.stream().flatMap(entry -> entry.span().moments());
  }

  private Stream<Moment.Day> days() {
    return moments().flatMap(moment -> moment.day().stream());
  }

  private static Optional<Entry> first(List<Entry> entries, Predicate<Moment> test) {
    return entries.stream().filter(entry -> entry.span().moments().anyMatch(test)).findFirst();
  }
}
