package org.rootgap.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rootgap.ui.text.Words;

/**
 * Says why a value was refused, and marks the field that holds it. A refusal is an {@link
 * IllegalArgumentException}. The line takes no room while all is well.
 */
public final class FaultLine {
  private final Label label;
  private Control marked;
  private String sentence = "";

  /** A line across a grid. */
  public FaultLine(Composite parent) {
    label = new Label(parent, SWT.WRAP);
    GridLayout grid = (GridLayout) parent.getLayout();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(grid.numColumns, 1)
        .indent(grid.marginWidth == 0 ? 6 : 0, 2)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    Controls.reveal(label, false);
  }

  /** Tries out a field's value, and tells whether it passed. */
  public boolean check(Control field, Runnable trial) {
    boolean passed = attempt("", trial);
    if (!passed) {
      marked = field;
      field.setBackground(Controls.faultBackground());
    }
    return passed;
  }

  /** Does something that may be refused, and tells whether it was done. */
  public boolean attempt(String consequence, Runnable action) {
    try {
      action.run();
      clear();
      return true;
    } catch (IllegalArgumentException refusal) {
      say(consequence + Words.sentence(refusal.getMessage()));
      return false;
    }
  }

  /** Takes back the sentence and the mark. */
  public void clear() {
    if (!sentence.isEmpty()) say("");
  }

  /** What the line says; empty while all is well. */
  public String sentence() {
    return sentence;
  }

  private void say(String text) {
    if (marked != null && !marked.isDisposed()) marked.setBackground(null);
    marked = null;
    sentence = text;
    if (label.isDisposed()) return;
    label.setForeground(Controls.faultColour());
    label.setText(Controls.literal(text));
    Controls.reveal(label, !text.isEmpty());
  }
}
