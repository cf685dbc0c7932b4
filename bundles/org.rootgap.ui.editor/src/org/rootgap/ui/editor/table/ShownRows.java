package org.rootgap.ui.editor.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rootgap.model.Instance;
import org.rootgap.ui.editor.sheet.Column;
import org.rootgap.ui.editor.sheet.Sheet;

/** The rows that pass the filter, in the chosen order. */
final class ShownRows<T> {
  private final Sheet<T> sheet;
  private String filter = "";
  private Column<T> sortedBy;
  private boolean descending;
  private List<T> rows = List.of();

  ShownRows(Sheet<T> sheet) {
    this.sheet = sheet;
  }

  void filterBy(String text) {
    filter = text.strip().toLowerCase(Locale.ROOT);
  }

  /** Steps from ascending to descending to the instance's own order. */
  void cycleOrder(Column<T> column) {
    boolean again = column == sortedBy;
    sortedBy = again && descending ? null : column;
    descending = again && !descending;
  }

  boolean sorted() {
    return sortedBy != null;
  }

  boolean descending() {
    return descending;
  }

  void refresh(Instance instance) {
    Stream<T> passing = sheet.rows(instance).stream().filter(this::passes);
    if (sortedBy != null) {
      Comparator<T> order = sortedBy.order();
      passing = passing.sorted(descending ? order.reversed() : order);
    }
    rows = passing.toList();
  }

  int size() {
    return rows.size();
  }

  T get(int place) {
    return rows.get(place);
  }

  List<T> all() {
    return rows;
  }

  private boolean passes(T row) {
    return filter.isEmpty()
        || sheet.columns().stream()
            .anyMatch(column -> column.text().apply(row).toLowerCase(Locale.ROOT).contains(filter));
  }
}
