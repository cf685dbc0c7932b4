package org.rootgap.model.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A table as it is understood.
 *
 * @param columns every column, used or not; none for a matrix
 * @param rows those below the header
 * @param unit of a matrix's numbers; empty where they are taken as they are
 */
public record TablePreview(
    Role role, Sheet sheet, List<Column> columns, List<Row> rows, Optional<Unit> unit) {
  /** Copies the lists. */
  public TablePreview {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** A sentence that says which columns are used, as what, and which are left out. */
  public String summary() {
    if (role.isMatrix()) {
      return sheet.place()
          + ": a matrix of "
          + role.label()
          + unit.map(known -> " (" + known.symbol() + ")").orElse("");
    }
    List<String> used = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (Column column : columns) {
      String header = '"' + column.header() + '"';
      String symbol = column.unit().map(known -> " (" + known.symbol() + ")").orElse("");
      column
          .field()
          .ifPresentOrElse(
              field -> used.add(header + " as " + field.id() + symbol), () -> unused.add(header));
    }
    return sheet.place()
        + ": read "
        + (used.isEmpty() ? "no column" : String.join(", ", used))
        + (unused.isEmpty() ? "" : "; left out " + String.join(", ", unused));
  }
}
