package org.rootgap.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Rows of a label and a field. */
public final class Form {
  private final Composite body;

  /** An empty form that fills the width of a grid. */
  public Form(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 5).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
  }

  /** Adds a text field, which shows the placeholder while it is empty. */
  public Text text(String label, String value, String placeholder) {
    label(label);
    Text text = new Text(body, SWT.BORDER | SWT.SINGLE);
    text.setText(value);
    text.setMessage(placeholder);
    return stretched(text);
  }

  /** Adds a list to choose from. */
  public Combo choice(String label, List<String> names, int chosen) {
    label(label);
    Combo combo = new Combo(body, SWT.READ_ONLY);
    combo.setItems(names.toArray(String[]::new));
    combo.select(chosen);
    return stretched(combo);
  }

  /** Adds a grid for the caller to fill. */
  public Composite group(String label, int columns) {
    label(label);
    Composite group = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 2).applyTo(group);
    return stretched(group);
  }

  /** Changes the label before a field. */
  public void relabel(Control field, String text) {
    List<Control> children = List.of(body.getChildren());
    Label label = (Label) children.get(children.indexOf(field) - 1);
    if (label.getText().equals(text)) return;
    label.setText(text);
    label.requestLayout();
  }

  private void label(String text) {
    new Label(body, SWT.NONE).setText(text);
  }

  private static <C extends Control> C stretched(C field) {
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(field);
    return field;
  }
}
