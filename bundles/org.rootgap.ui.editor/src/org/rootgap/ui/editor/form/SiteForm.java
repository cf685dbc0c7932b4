package org.rootgap.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rootgap.render.Figures;
import org.rootgap.ui.editor.sheet.Column;
import org.rootgap.ui.editor.sheet.Sheet;
import org.rootgap.ui.editor.sheet.SheetEdit;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.text.Words;
import org.rootgap.ui.widgets.Controls;
import org.rootgap.ui.widgets.FaultLine;
import org.rootgap.ui.widgets.Form;

/** The fields of the selected rows of one sheet. What is typed goes to all of them. */
final class SiteForm<T> {
  private final Sheet<T> sheet;
  private final Composite body;
  private final Label heading;
  private final List<LiveField> fields = new ArrayList<>();
  private final Form form;
  private Document document;
  private List<String> ids = List.of();

  SiteForm(Composite parent, Sheet<T> sheet) {
    this.sheet = sheet;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
    heading = Controls.heading(body, "", 0);
    form = new Form(body);
    FaultLine faults = new FaultLine(body);
    for (Column<T> column : sheet.columns()) {
      LiveField field =
          new LiveField(form.text(column.header(), "", ""), faults, text -> prepare(column, text));
      field.control().setToolTipText(column.help());
      fields.add(field);
    }
  }

  /** Applies what has been typed to the rows that it was typed for. */
  void settle() {
    fields.forEach(LiveField::leave);
  }

  void show(Document shown) {
    document = shown;
    List<T> rows =
        sheet.rows(shown.instance()).stream()
            .filter(row -> shown.selection().contains(sheet.id(row)))
            .toList();
    ids = rows.stream().map(sheet::id).toList();
    Controls.reveal(body, !rows.isEmpty());
    String noun = Words.capitalised(sheet.noun());
    heading.setText(
        Controls.literal(
            ids.size() == 1 ? noun + " " + ids.get(0) : Figures.count(ids.size(), sheet.noun())));
    for (int index = 0; index < fields.size(); index++) {
      Column<T> column = sheet.columns().get(index);
      List<String> values =
          rows.stream()
              .map(row -> column.shown(row, shown.instance()))
              .distinct()
              .limit(2)
              .toList();
      LiveField field = fields.get(index);
      field.show(values.size() == 1 ? values.get(0) : "");
      field.control().setMessage(values.size() > 1 ? "Various" : "");
      form.relabel(field.control(), sheet.header(column, shown.instance()));
    }
    fields.get(0).control().setEnabled(rows.size() == 1);
  }

  private Runnable prepare(Column<T> column, String text) {
    SheetEdit<T> edit = SheetEdit.fill(sheet, document.instance(), ids, column, text);
    edit.result();
    Document edited = document;
    return () ->
        edit.applyTo(
            edited,
            "Edit " + (ids.size() == 1 ? sheet.noun() : Figures.count(ids.size(), sheet.noun())));
  }
}
