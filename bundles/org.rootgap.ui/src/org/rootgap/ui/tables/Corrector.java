package org.rootgap.ui.tables;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Types over one cell of a preview. Enter or leaving the cell accepts, and Escape gives up. */
final class Corrector {
  /** A cell, by its place in the sheet, and its text. */
  record Correction(int row, int column, String text) {}

  private final Table table;
  private final TableEditor placement;
  private final Consumer<Correction> accepted;
  private Text field;
  private Correction before;

  Corrector(Table table, Consumer<Correction> accepted) {
    this.table = table;
    this.accepted = accepted;
    placement = new TableEditor(table);
    placement.grabHorizontal = true;
  }

  void open(TableItem item, int tableColumn, Correction cell) {
    close(true);
    before = cell;
    field = new Text(table, SWT.SINGLE);
    field.setText(cell.text());
    field.addListener(SWT.Traverse, this::traverse);
    field.addListener(SWT.FocusOut, event -> close(true));
    placement.setEditor(field, item, tableColumn);
    field.setFocus();
    field.selectAll();
  }

  /** The dialog would take these two keys for its own buttons. */
  private void traverse(Event event) {
    int key = event.detail;
    if (key != SWT.TRAVERSE_RETURN && key != SWT.TRAVERSE_ESCAPE) return;
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
    close(key == SWT.TRAVERSE_RETURN);
  }

  private void close(boolean accept) {
    if (field == null) return;
    Text closing = field;
    field = null;
    String typed = closing.getText().strip();
    if (closing.isFocusControl()) table.setFocus();
    closing.dispose();
    if (accept && !typed.equals(before.text())) {
      accepted.accept(new Correction(before.row(), before.column(), typed));
    }
  }
}
