package org.rootgap.io.stops;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.io.sheet.CellException;
import org.rootgap.io.sheet.CellText;
import org.rootgap.io.sheet.Numerals;
import org.rootgap.io.text.Decimals;
import org.rootgap.io.text.Line;
import org.rootgap.model.table.Column;
import org.rootgap.model.table.Field;
import org.rootgap.model.table.Problem.Severity;
import org.rootgap.model.table.Role;
import org.rootgap.model.table.Row;
import org.rootgap.model.table.TableChoice;
import org.rootgap.model.table.TablePreview;
import org.rootgap.model.table.TableRequest;
import org.rootgap.model.table.Unit;

/** A table whose cells are read by field. A cell that cannot be read is reported, and empty. */
final class FieldTable {
  private static final Pattern NOT_GIVEN =
      Pattern.compile("(?i)[-\u2013\u2014]+|n/?a|null|none|nan|\\\\N");
  private static final Set<Field> DEGREES = Set.of(Field.LATITUDE, Field.LONGITUDE);
  private static final Set<Field> TEXTS =
      Set.of(Field.ID, Field.NAME, Field.TYPE, Field.DEPOT, Field.POSITION, Field.RULE, Field.CRS);

  /** Reads the text of a cell that is not empty. */
  interface Parser<T> {
    T parse(String text, Numerals numerals) throws CellException;
  }

  private final Problems.Place place;
  private final HeaderRow header;
  private final List<Column> columns;
  private final Map<Field, Column> columnOfField = new EnumMap<>(Field.class);
  private final Map<Field, Numerals> numeralsOfField = new EnumMap<>(Field.class);
  private final List<Row> rows;

  FieldTable(Role role, TableRequest request, Problems problems) {
    TableChoice choice = request.table(role).orElseThrow();
    place = problems.in(role, choice.sheet());
    header = HeaderRow.find(choice.sheet(), role);
    boolean projected = request.crs().filter(code -> !code.contains("4326")).isPresent();
    columns = new ColumnMapper(role, choice, header, place).columns(projected);
    columns.forEach(column -> column.field().ifPresent(it -> columnOfField.put(it, column)));
    rows = soundRows();
    List<Field> numeric =
        columnOfField.keySet().stream().filter(it -> !TEXTS.contains(it)).toList();
    Numerals ofSheet = Numerals.of(choice.sheet()).seenIn(numeric.stream().flatMap(this::written));
    for (Field field : columnOfField.keySet()) {
      numeralsOfField.put(
          field,
          request
              .decimalMark()
              .map(ofSheet::withMark)
              .orElseGet(() -> TEXTS.contains(field) ? ofSheet : ofSheet.seenIn(written(field))));
    }
  }

  Role role() {
    return place.role();
  }

  /** The rows of data. */
  List<Row> rows() {
    return rows;
  }

  TablePreview preview() {
    return new TablePreview(role(), place.sheet(), columns, header.body(), Optional.empty());
  }

  boolean has(Field field) {
    return columnOfField.containsKey(field);
  }

  /** The header of a field's column, which must exist. */
  String header(Field field) {
    return columnOfField.get(field).header();
  }

  Optional<Unit> unit(Field field) {
    return has(field) ? columnOfField.get(field).unit() : Optional.empty();
  }

  /** The whole table, as the place of a problem. */
  Problems.Place place() {
    return place;
  }

  Problems.Place atHeader() {
    return place.row(header.number());
  }

  Problems.Place at(Row row, Field field) {
    Problems.Place inRow = place.row(row.number());
    return has(field) ? inRow.column(columnOfField.get(field).index()) : inRow;
  }

  /** A cell's text; empty where the table has no such column. */
  String text(Row row, Field field) {
    return has(field) ? CellText.clean(row.text(columnOfField.get(field).index())) : "";
  }

  /** A cell as a message starts with it: its text and its column. */
  String cell(Row row, Field field) {
    return Line.quote(text(row, field)) + " under " + Line.quote(header(field));
  }

  <T> Optional<T> read(Row row, Field field, Parser<T> parser) {
    String text = text(row, field);
    if (text.isEmpty()) return Optional.empty();
    if (isNotGiven(text)) {
      if (Character.isLetter(text.charAt(0)))
        at(row, field).warn(cell(row, field) + " is read as an empty cell");
      return Optional.empty();
    }
    boolean stored = row.isNumber(columnOfField.get(field).index());
    try {
      return Optional.of(parser.parse(text, stored ? Numerals.POINT : numeralsOfField.get(field)));
    } catch (CellException e) {
      at(row, field).report(Severity.ERROR, cell(row, field) + " " + e.getMessage(), e.remedy());
      return Optional.empty();
    }
  }

  /** An amount in the target unit, or positive infinity for "no limit". */
  Optional<Double> limit(Row row, Field field, Optional<Unit> target) {
    return read(row, field, (text, marks) -> Quantities.amount(text, marks, unit(field), target));
  }

  /** A finite amount in the target unit. */
  Optional<Double> amount(Row row, Field field, Optional<Unit> target) {
    Optional<Double> amount = limit(row, field, target);
    if (amount.isEmpty() || Double.isFinite(amount.get())) return amount;
    at(row, field).error(cell(row, field) + " is not a number");
    return Optional.empty();
  }

  /** A number of vehicles, which may be {@link RouteCount#UNLIMITED}. */
  Optional<Integer> count(Row row, Field field) {
    Optional<Double> count = limit(row, field, Optional.empty());
    if (count.isEmpty() || count.get() == Math.rint(count.get()))
      return count.map(Double::intValue);
    at(row, field).error(cell(row, field) + " is not a whole number");
    return Optional.empty();
  }

  static boolean isNotGiven(String text) {
    return text.isEmpty()
        || !Character.isDigit(text.charAt(text.length() - 1)) && NOT_GIVEN.matcher(text).matches();
  }

  /** The numbers of a column that show its decimal mark. No degrees are in the thousands. */
  private Stream<String> written(Field field) {
    int column = columnOfField.get(field).index();
    return rows.stream()
        .filter(row -> !row.isNumber(column))
        .map(row -> Quantities.numberOf(text(row, field)))
        .map(number -> DEGREES.contains(field) ? number + "0" : number);
  }

  /** The body, less a last row of sums and the rows whose cells have slipped. */
  private List<Row> soundRows() {
    List<Row> sound = new ArrayList<>();
    int width = header.names().size();
    int needed = columnOfField.values().stream().mapToInt(it -> it.index() + 1).max().orElse(0);
    boolean plainText = place.sheet().separator().isPresent();
    for (Row row : header.body()) {
      Problems.Place here = place.row(row.number());
      if (plainText && row.size() > width && !filledFrom(row, width).isEmpty()) {
        here.error(
            "the row has more cells than the header; a cell that holds the separator needs quotes");
      } else if (isSum(row)) {
        here.warn("this row of totals is left out");
      } else {
        if (plainText && row.size() < needed && row == last())
          here.warn("the last row is shorter than the header, so the file may be cut short");
        sound.add(row);
      }
    }
    return sound;
  }

  /** Whether the row has one cell only, in a table that has more to say of each. */
  boolean isNote(Row row) {
    return columnOfField.size() > 2
        && row.texts().stream().filter(text -> !CellText.clean(text).isEmpty()).count() == 1;
  }

  /** A stop may be called Total too, but then it has a place that is no sum of the others'. */
  private boolean isSum(Row row) {
    if (row != last() || !filledFrom(row, 0).matches("(?i)(grand )?(totals?|sum|summe):?"))
      return false;
    if (!text(row, Field.POSITION).isEmpty()) return false;
    Field axis = has(Field.Y) ? Field.Y : Field.LATITUDE;
    ToDoubleFunction<Row> value = it -> Decimals.parse(text(it, axis).replace(',', '.'));
    double own = value.applyAsDouble(row);
    double others = header.body().stream().filter(it -> it != row).mapToDouble(value).sum();
    return text(row, axis).isEmpty() || header.body().size() > 2 && Math.abs(own - others) < 0.01;
  }

  private Row last() {
    return header.body().get(header.body().size() - 1);
  }

  /** The first text in a row from this column on. */
  private static String filledFrom(Row row, int column) {
    return IntStream.range(column, row.size())
        .mapToObj(index -> CellText.clean(row.text(index)))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
