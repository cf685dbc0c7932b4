package org.rootgap.io.stops;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.io.sheet.CellText;
import org.rootgap.io.stops.Vocabulary.Fit;
import org.rootgap.io.stops.Vocabulary.Guess;
import org.rootgap.io.text.Line;
import org.rootgap.model.table.Column;
import org.rootgap.model.table.Field;
import org.rootgap.model.table.Problem.Remedy;
import org.rootgap.model.table.Role;
import org.rootgap.model.table.Row;
import org.rootgap.model.table.TableChoice;
import org.rootgap.model.table.Unit;
import org.rootgap.model.table.Unit.Dimension;

/** Decides what each column of a table means: as the user chose, or else as its header says. */
final class ColumnMapper {
  /** Fields that only describe, so that a second column for one can be left out. */
  private static final Set<Field> LABELS = Set.of(Field.ID, Field.NAME, Field.TYPE);

  private static final Pattern SAYS_NOTHING = Pattern.compile("(?i)|0([.,]0+)?|no|false|-|n/a");
  private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");

  private final Role role;
  private final TableChoice choice;
  private final HeaderRow header;
  private final Problems.Place place;
  private final Map<Field, Integer> columnOfField = new EnumMap<>(Field.class);

  /** The columns that hold anything below the header. */
  private final BitSet filled = new BitSet();

  ColumnMapper(Role role, TableChoice choice, HeaderRow header, Problems.Place table) {
    this.role = role;
    this.choice = choice;
    this.header = header;
    place = table.row(header.number());
    for (Row row : header.body()) {
      for (int column = 0; column < row.size(); column++)
        if (!filled.get(column) && !CellText.clean(row.text(column)).isEmpty()) filled.set(column);
    }
  }

  /**
   * The columns that have a header or any data.
   *
   * @param projected whether x and y are meant where there are also latitudes and longitudes
   */
  List<Column> columns(boolean projected) {
    int width = header.names().size();
    if (choice.sheet().separator().isEmpty()) width = Math.max(width, filled.length());
    List<Integer> shown =
        IntStream.range(0, width)
            .filter(column -> filled.get(column) || !given(column).isEmpty())
            .boxed()
            .toList();
    List<Integer> open = new ArrayList<>();
    for (int column : shown) {
      Optional<Field> chosen = choice.fields().get(column);
      if (!choice.fields().containsKey(column)) open.add(column);
      else chosen.filter(role.fields()::contains).ifPresent(it -> columnOfField.put(it, column));
    }
    Set<Field> chosen = Set.copyOf(columnOfField.keySet());
    guess(open, chosen);
    keepOneKindOfCoordinates(chosen, projected);
    return shown.stream().map(this::column).toList();
  }

  private void guess(List<Integer> open, Set<Field> chosen) {
    Map<Field, Fit> fitOfField = new EnumMap<>(Field.class);
    Map<Field, Integer> rivalOfField = new EnumMap<>(Field.class);
    for (int column : open) {
      Optional<Guess> guess = guessOrRefuse(column);
      if (guess.isEmpty() || chosen.contains(guess.get().field())) continue;
      Field field = guess.get().field();
      Fit fit = guess.get().fit();
      if (fit == Fit.EXACT && !LABELS.contains(field)) fit = Fit.USUAL;
      boolean first = !fitOfField.containsKey(field) || !filled.get(columnOfField.get(field));
      if (!first && !filled.get(column)) continue;
      if (first || fit.compareTo(fitOfField.get(field)) > 0) {
        columnOfField.put(field, column);
        fitOfField.put(field, fit);
        rivalOfField.remove(field);
      } else if (fit == fitOfField.get(field) && !LABELS.contains(field)) {
        rivalOfField.putIfAbsent(field, column);
      }
    }
    rivalOfField.forEach(
        (field, rival) ->
            place
                .column(rival)
                .error(
                    "the columns %s and %s both look like the field %s, and only one can be used"
                        .formatted(quoted(columnOfField.get(field)), quoted(rival), field.id()),
                    Remedy.CHOOSE_COLUMN));
  }

  private Optional<Guess> guessOrRefuse(int column) {
    String name = given(column);
    if (role == Role.STOPS && Heading.of(name).joined().equals("depot") && marksDepots(column))
      return Optional.of(new Guess(Field.TYPE, Fit.EXACT));
    boolean days = Vocabulary.isDay(name) && values(column).distinct().limit(2).count() > 1;
    if (days || Vocabulary.isUnmodelled(name, role)) {
      if (values(column).anyMatch(value -> !SAYS_NOTHING.matcher(value).matches())) {
        place
            .column(column)
            .error(
                "the column " + quoted(column) + " states a rule that Rootgap does not model",
                Remedy.IGNORE_COLUMN);
      }
      return Optional.empty();
    }
    Optional<Guess> guess = Vocabulary.guess(name, role);
    List<Unit> units = Heading.of(name).units();
    boolean timeUnit = units.size() == 1 && units.get(0).dimension() == Dimension.TIME;
    if (guess.isEmpty()
        && filled.get(column)
        && (timeUnit || values(column).allMatch(CLOCK.asPredicate()))) {
      place
          .column(column)
          .warn(
              "the column " + quoted(column) + " holds times, and is left out",
              Remedy.CHOOSE_COLUMN);
    }
    return guess;
  }

  private boolean marksDepots(int column) {
    return values(column).allMatch(value -> Quantities.flag(value).isPresent())
        && values(column).filter(value -> Quantities.flag(value).orElseThrow()).count()
            < header.body().size();
  }

  private void keepOneKindOfCoordinates(Set<Field> chosen, boolean projected) {
    List<Field> plane = List.of(Field.X, Field.Y);
    List<Field> globe = List.of(Field.LATITUDE, Field.LONGITUDE);
    List<Field> single = List.of(Field.POSITION);
    List<List<Field>> kinds =
        projected ? List.of(plane, globe, single) : List.of(globe, plane, single);
    kinds.stream()
        .filter(kind -> !Collections.disjoint(kind, chosen))
        .findFirst()
        .or(() -> kinds.stream().filter(columnOfField.keySet()::containsAll).findFirst())
        .ifPresent(
            kept ->
                kinds.stream()
                    .filter(kind -> !kind.equals(kept))
                    .forEach(kind -> kind.forEach(columnOfField::remove)));
  }

  private Column column(int index) {
    Optional<Field> field =
        columnOfField.keySet().stream().filter(it -> columnOfField.get(it) == index).findFirst();
    List<Unit> possible = field.map(Field::units).orElse(List.of());
    Optional<Unit> unit =
        Optional.ofNullable(choice.units().get(index))
            .filter(possible::contains)
            .or(() -> headerUnit(index, field, possible));
    return new Column(index, name(index), field, unit);
  }

  private Optional<Unit> headerUnit(int index, Optional<Field> field, List<Unit> possible) {
    Optional<Unit> named = Heading.of(given(index)).unitAmong(possible);
    if (named.isPresent() || !field.map(Field::units).equals(Optional.of(Dimension.MASS.units())))
      return named;
    // Loads have no unit of their own to be converted to, so the first that is written sets it.
    return values(index).flatMap(value -> Quantities.unitOf(value, possible).stream()).findFirst();
  }

  private Stream<String> values(int column) {
    if (!filled.get(column)) return Stream.empty();
    return header.body().stream()
        .map(row -> CellText.clean(row.text(column)))
        .filter(value -> !value.isEmpty());
  }

  private String given(int column) {
    return column < header.names().size() ? header.names().get(column) : "";
  }

  private String name(int column) {
    String name = given(column).replaceAll("\\s+", " ");
    return name.isEmpty() ? "column " + (column + 1) : name;
  }

  private String quoted(int column) {
    return Line.quote(name(column));
  }
}
