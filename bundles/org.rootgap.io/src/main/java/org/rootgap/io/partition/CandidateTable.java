package org.rootgap.io.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rootgap.io.sheet.CellException;
import org.rootgap.io.sheet.CellText;
import org.rootgap.io.sheet.Numerals;
import org.rootgap.io.text.Line;
import org.rootgap.model.Candidate;
import org.rootgap.model.Partitioning;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.table.Row;
import org.rootgap.model.table.Sheet;

/**
 * A sheet with a row for each candidate: its name, its cost and its tasks. A row named "required",
 * with no cost, lists all the tasks; without one, they are those that the candidates name.
 */
final class CandidateTable {
  private static final List<String> NAME = List.of("name", "candidate", "duty", "route", "id");
  private static final List<String> COST = List.of("cost");
  private static final List<String> TASKS = List.of("tasks", "covers");
  private static final String REQUIRED = "required";
  private static final int ROWS_ABOVE_HEADER = 20;
  private static final Pattern MARKS = Pattern.compile("[;,|\\n]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final Sheet sheet;
  private final Row header;
  private final List<Row> body;
  private final int nameColumn;
  private final int costColumn;
  private final int tasksColumn;
  private final boolean tasksComeLast;
  private final Map<String, Integer> placeOfTask = new LinkedHashMap<>();
  private final List<Row> firstRowOfTask = new ArrayList<>();

  CandidateTable(Sheet sheet, Consumer<String> warnings) throws FileException {
    this.sheet = sheet;
    header = headerOf(sheet).orElseThrow();
    body = sheet.rows().subList(sheet.rows().indexOf(header) + 1, sheet.rows().size());
    List<String> headers = plain(header.texts());
    nameColumn = find(NAME, headers);
    costColumn = find(COST, headers);
    tasksColumn = find(TASKS, headers);
    tasksComeLast = headers.stream().skip(tasksColumn + 1).allMatch(String::isEmpty);
    for (int column = 0; column < headers.size(); column++) {
      String name = headers.get(column);
      if (name.isEmpty() || column == nameColumn || column == costColumn || column == tasksColumn)
        continue;
      if (COST.contains(name) || TASKS.contains(name))
        throw fault(header, "two columns give the " + name);
      warnings.accept(
          sheet.place() + ": the column " + Line.quote(header.text(column)) + " is not used");
    }
  }

  static boolean isIn(Sheet sheet) {
    return headerOf(sheet).isPresent();
  }

  static boolean isHeader(List<String> cells) {
    List<String> headers = plain(cells);
    return find(COST, headers) >= 0 && find(TASKS, headers) >= 0;
  }

  private static Optional<Row> headerOf(Sheet sheet) {
    return sheet.rows().stream()
        .limit(ROWS_ABOVE_HEADER)
        .filter(row -> isHeader(row.texts()))
        .findFirst();
  }

  /** In lower case, and without a unit in brackets. */
  private static List<String> plain(List<String> cells) {
    return cells.stream()
        .map(cell -> CellText.clean(cell.replaceFirst("[(\\[].*", "")).toLowerCase(Locale.ROOT))
        .toList();
  }

  private static int find(List<String> names, List<String> headers) {
    return names.stream()
        .mapToInt(headers::indexOf)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  Partitioning read(String name) throws FileException {
    if (body.isEmpty()) throw fault(header, "there is no candidate under the header");
    Pattern between =
        body.stream().anyMatch(row -> MARKS.matcher(taskText(row)).find()) ? MARKS : SPACES;
    for (Row row : body) if (listsRequired(row)) tasksOf(row, between);
    int required = placeOfTask.size();
    Numerals numerals =
        Numerals.of(sheet)
            .seenIn(
                body.stream()
                    .filter(row -> !row.isNumber(costColumn))
                    .map(row -> cell(row, costColumn)));
    List<Candidate> candidates = new ArrayList<>();
    for (Row row : body) {
      if (listsRequired(row)) continue;
      String given = nameColumn < 0 ? "" : cell(row, nameColumn);
      String known = given.isEmpty() ? Integer.toString(candidates.size() + 1) : given;
      candidates.add(new Candidate(known, costOf(row, numerals), tasksOf(row, between)));
    }
    List<String> tasks = List.copyOf(placeOfTask.keySet());
    if (required > 0 && tasks.size() > required)
      throw fault(
          firstRowOfTask.get(required),
          "the task " + Line.quote(tasks.get(required)) + " is not among the required ones");
    requireOneSeparator(tasks);
    return new Partitioning(name, tasks, candidates);
  }

  private boolean listsRequired(Row row) {
    return nameColumn >= 0
        && cell(row, nameColumn).equalsIgnoreCase(REQUIRED)
        && cell(row, costColumn).isEmpty();
  }

  private double costOf(Row row, Numerals numerals) throws FileException {
    String text = cell(row, costColumn);
    if (text.isEmpty()) throw fault(row, "the cost is missing");
    try {
      return (row.isNumber(costColumn) ? Numerals.POINT : numerals).parse(text);
    } catch (CellException e) {
      throw fault(row, "the cost " + Line.quote(text) + " " + e.getMessage());
    }
  }

  /** Where the tasks come last, they may go on in the cells to the right. */
  private String taskText(Row row) {
    if (!tasksComeLast) return cell(row, tasksColumn);
    return IntStream.range(tasksColumn, row.size())
        .mapToObj(column -> cell(row, column))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(";"));
  }

  private List<Integer> tasksOf(Row row, Pattern between) throws FileException {
    for (int column = header.size(); column < row.size() && !tasksComeLast; column++)
      if (!cell(row, column).isEmpty())
        throw fault(row, "there are more cells than headers; put the tasks in quotes");
    if (row.isNumber(tasksColumn) && cell(row, tasksColumn).contains("."))
      throw fault(
          row,
          "the spreadsheet has turned the tasks into the number "
              + cell(row, tasksColumn)
              + "; write them with semicolons");
    Set<Integer> tasks = new LinkedHashSet<>();
    for (String part : between.split(taskText(row))) {
      String task = CellText.clean(part);
      if (task.isEmpty()) continue;
      if (placeOfTask.putIfAbsent(task, placeOfTask.size()) == null) firstRowOfTask.add(row);
      if (!tasks.add(placeOfTask.get(task)))
        throw fault(row, "the task " + Line.quote(task) + " is listed twice");
    }
    if (tasks.isEmpty()) throw fault(row, "there are no tasks");
    return List.copyOf(tasks);
  }

  /** Where marks divide the tasks, "a b" is one task: a slip, if "a" and "b" are tasks too. */
  private void requireOneSeparator(List<String> tasks) throws FileException {
    for (int place = 0; place < tasks.size(); place++) {
      String[] words = SPACES.split(tasks.get(place));
      if (words.length > 1 && Arrays.stream(words).allMatch(placeOfTask::containsKey))
        throw fault(
            firstRowOfTask.get(place),
            Line.quote(tasks.get(place))
                + " may be one task or several; divide tasks in the same way in every row");
    }
  }

  private static String cell(Row row, int column) {
    return CellText.clean(row.text(column));
  }

  private FileException fault(Row row, String cause) {
    return new FileException(sheet.place(row.number()), cause);
  }
}
