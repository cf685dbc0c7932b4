package org.rootgap.io.stops;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.io.sheet.CellException;
import org.rootgap.io.sheet.CellText;
import org.rootgap.io.sheet.Numerals;
import org.rootgap.io.text.Line;
import org.rootgap.model.Site;
import org.rootgap.model.table.Problem.Severity;
import org.rootgap.model.table.Role;
import org.rootgap.model.table.Row;
import org.rootgap.model.table.TableChoice;
import org.rootgap.model.table.TablePreview;
import org.rootgap.model.table.TableRequest;
import org.rootgap.model.table.Unit;

/**
 * A sheet with a row and a column for each site. It may have labels along either side or both, and
 * may fill only one triangle.
 */
final class Matrix {
  private static final Pattern NO_WAY = Pattern.compile("(?i)\\+?inf(inity)?|\u221E");

  private final TableRequest request;
  private final TableChoice choice;
  private final Problems.Place place;

  /** The rows from the labels on, without a title. */
  private final List<Row> rows;

  private final int firstColumn;
  private final int width;

  Matrix(Role role, TableRequest request, Problems problems) {
    this.request = request;
    choice = request.table(role).orElseThrow();
    place = problems.in(role, choice.sheet());
    List<Row> all = choice.sheet().rows();
    int end = all.stream().mapToInt(Matrix::end).max().orElse(0);
    rows = all.stream().dropWhile(row -> isTitle(row, end)).toList();
    firstColumn = rows.stream().mapToInt(Matrix::start).min().orElse(0);
    width = rows.stream().mapToInt(Matrix::end).max().orElse(0) - firstColumn;
  }

  Problems.Place place() {
    return place;
  }

  /** The unit that the user chose, or that the sheet's name, title or corner gives. */
  Optional<Unit> statedUnit() {
    List<Unit> possible = place.role().units();
    Stream<String> above =
        choice.sheet().rows().stream()
            .limit(choice.sheet().rows().size() - rows.size() + 1L)
            .map(row -> row.text(firstColumn));
    return choice
        .matrixUnit()
        .filter(possible::contains)
        .or(
            () ->
                Stream.concat(Stream.of(choice.sheet().name()), above)
                    .filter(
                        text ->
                            text.matches(
                                "(?i).*(dist|time|dur|matrix|\\().*|km|min(utes)?|met.{3}|seconds"))
                    .flatMap(
                        text -> Heading.of(text).unitAmong(lengthsFirst(text, possible)).stream())
                    .findFirst());
  }

  TablePreview preview(Optional<Unit> unit) {
    return new TablePreview(place.role(), choice.sheet(), List.of(), rows, unit);
  }

  /** The legs between these sites; empty if the sheet does not fit them. */
  Optional<double[][]> between(List<Site> sites) {
    int height = rows.size();
    boolean both = height == width && hasBothLabels(sites.size());
    int top = both || height == width + 1 ? 1 : 0;
    boolean wordsDown = rows.stream().skip(1).anyMatch(row -> isWord(text(row, 0)));
    int left = both || width == height + 1 || top == 1 && wordsDown ? 1 : 0;
    int size = height - top;
    long cells = rows.stream().mapToLong(Row::size).sum();
    if (size != width - left || size == 0 || cells < (long) size * (size - 1) / 2) {
      place.error(
          "a matrix must be square and filled, and this has %d rows and %d columns"
              .formatted(height, width));
      return Optional.empty();
    }
    List<Row> body = rows.subList(top, height);
    List<String> across = top == 0 ? List.of() : columnLabels(size);
    List<String> down = left == 0 ? across : body.stream().map(row -> text(row, 0)).toList();
    Optional<int[]> rowOfSite = places(down, size, sites, "row");
    if (rowOfSite.isEmpty()) return Optional.empty();
    Optional<int[]> columnOfSite =
        top == 0 || across.equals(down) ? rowOfSite : places(across, size, sites, "column");
    return columnOfSite.map(columns -> legs(body, left, rowOfSite.get(), columns));
  }

  private double[][] legs(List<Row> body, int left, int[] rowOfSite, int[] columnOfSite) {
    Numerals numerals = numerals(body, left);
    int size = rowOfSite.length;
    double[][] legs = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to)
          legs[from][to] = leg(body.get(rowOfSite[from]), left + columnOfSite[to], numerals);
      }
    }
    boolean triangle = isTriangle(legs);
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (!Double.isNaN(legs[from][to])) continue;
        legs[from][to] = triangle ? legs[to][from] : 0;
        if (!triangle)
          refuse(
              body.get(rowOfSite[from]),
              left + columnOfSite[to],
              new CellException("is empty; write inf where there is no way"));
      }
    }
    return legs;
  }

  /** An entry; NaN for an empty cell. */
  private double leg(Row row, int column, Numerals numerals) {
    String text = text(row, column);
    if (text.isEmpty()) return Double.NaN;
    try {
      if (!Character.isDigit(text.charAt(0)) && NO_WAY.matcher(text).matches())
        return Double.POSITIVE_INFINITY;
      if (place.role() == Role.TIMES && text.contains(":")) {
        Optional<Unit> unit = statedUnit().or(() -> Optional.of(Unit.MINUTES));
        return Quantities.amount(text, numerals, unit, unit);
      }
      double value = (row.isNumber(firstColumn + column) ? Numerals.POINT : numerals).parse(text);
      if (value < 0) throw new CellException("is negative");
      return value;
    } catch (CellException e) {
      refuse(row, column, e);
      return 0;
    }
  }

  private void refuse(Row row, int column, CellException fault) {
    String text = text(row, column);
    String cell = text.isEmpty() ? "the cell" : Line.quote(text);
    place
        .row(row.number())
        .column(firstColumn + column)
        .report(
            Severity.ERROR,
            cell + " in column " + (firstColumn + column + 1) + " " + fault.getMessage(),
            fault.remedy());
  }

  private Numerals numerals(List<Row> body, int left) {
    Numerals ofSheet = Numerals.of(choice.sheet());
    if (request.decimalMark().isPresent()) return ofSheet.withMark(request.decimalMark().get());
    return ofSheet.seenIn(
        body.stream()
            .flatMap(
                row ->
                    IntStream.range(left, width)
                        .filter(column -> !row.isNumber(firstColumn + column))
                        .mapToObj(column -> text(row, column))));
  }

  /** Whether each pair of sites has exactly one entry, which is then for both directions. */
  private static boolean isTriangle(double[][] legs) {
    for (int from = 0; from < legs.length; from++) {
      for (int to = 0; to < from; to++) {
        if (Double.isNaN(legs[from][to]) == Double.isNaN(legs[to][from])) return false;
      }
    }
    return true;
  }

  /** Labels may be numbers, so the corner and the count of sites must tell. */
  private boolean hasBothLabels(int sites) {
    if (rows.size() < 2) return false;
    String corner = text(rows.get(0), 0);
    String firstDiagonal = text(rows.get(1), 1);
    if (isWord(text(rows.get(0), 1)) && isWord(text(rows.get(1), 0))) return true;
    return !Numerals.isNumber(corner) && (!corner.equals(firstDiagonal) || rows.size() != sites);
  }

  /** The last labels of the top row, which may or may not have a cell for the corner. */
  private List<String> columnLabels(int size) {
    Row top = rows.get(0);
    int first = Math.max(0, end(top) - firstColumn - size);
    return IntStream.range(first, first + size).mapToObj(column -> text(top, column)).toList();
  }

  /** For each site, its place among the labels; without labels, its place among the sites. */
  private Optional<int[]> places(List<String> labels, int size, List<Site> sites, String what) {
    Optional<int[]> inOrder = Optional.of(IntStream.range(0, size).toArray());
    if (labels.isEmpty()) {
      if (size == sites.size()) return inOrder;
      place.error(
          "the matrix has no labels and %d rows, and there are %d sites"
              .formatted(size, sites.size()));
      return Optional.empty();
    }
    Map<String, Integer> placeOfLabel = new HashMap<>();
    for (String label : labels) {
      if (placeOfLabel.put(label, placeOfLabel.size()) == null) continue;
      place.error("the matrix has more than one " + what + " for " + Line.quote(label));
      return Optional.empty();
    }
    for (UnaryOperator<String> form :
        List.<UnaryOperator<String>>of(label -> label, Labels::loose)) {
      Map<String, Integer> placeOfForm = new HashMap<>();
      placeOfLabel.forEach(
          (label, at) -> placeOfForm.merge(form.apply(label), at, (one, other) -> -1));
      for (Function<Site, String> key : List.<Function<Site, String>>of(Site::id, Site::name)) {
        int[] places =
            sites.stream()
                .map(key.andThen(form))
                .mapToInt(it -> placeOfForm.getOrDefault(it, -1))
                .toArray();
        if (IntStream.of(places).filter(found -> found >= 0).distinct().count() == sites.size())
          return Optional.of(places);
      }
    }
    if (size == sites.size()
        && IntStream.range(0, size).allMatch(it -> labels.get(it).equals(Integer.toString(it)))) {
      place.warn(
          "the labels count from 0 and are not the sites' ids, so the sites are taken in order");
      return inOrder;
    }
    Site missing =
        sites.stream()
            .filter(site -> !placeOfLabel.containsKey(site.id()))
            .min(Comparator.comparing(site -> placeOfLabel.containsKey(site.name())))
            .orElseThrow();
    place.error("the matrix has no " + what + " for site " + Line.quote(missing.id()));
    return Optional.empty();
  }

  private String text(Row row, int column) {
    return CellText.clean(row.text(firstColumn + column));
  }

  /** Under the words "time" or "duration", "m" is minutes; else it is metres. */
  private static List<Unit> lengthsFirst(String text, List<Unit> possible) {
    boolean metres =
        Heading.of(text).units().contains(Unit.METRES) && !text.matches("(?i).*(time|dur).*");
    return metres && possible.contains(Unit.METRES) ? List.of(Unit.METRES) : possible;
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && !Numerals.isNumber(text) && !NO_WAY.matcher(text).matches();
  }

  private static boolean isTitle(Row row, int width) {
    List<String> filled =
        row.texts().stream().map(CellText::clean).filter(it -> !it.isEmpty()).toList();
    return isWord(filled.get(0))
        && (filled.size() == 1 && start(row) == 0
            || end(row) < width - 1 && filled.stream().noneMatch(Numerals::isNumber));
  }

  private static int start(Row row) {
    int column = 0;
    while (column < row.size() && CellText.clean(row.text(column)).isEmpty()) column++;
    return column;
  }

  private static int end(Row row) {
    int column = row.size();
    while (column > 0 && CellText.clean(row.text(column - 1)).isEmpty()) column--;
    return column;
  }
}
