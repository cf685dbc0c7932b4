package org.rootgap.ui.editor.form;

import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.FaultLine;

/**
 * A field that is checked as it is typed in, and takes effect on Enter or when it is left. Escape,
 * or leaving an invalid value, puts the old one back.
 */
final class LiveField {
  private final Text text;
  private final FaultLine faults;
  private final Function<String, Runnable> prepare;
  private String shown = "";

  /** The function refuses a text with an {@link IllegalArgumentException}, or gives its edit. */
  LiveField(Text text, FaultLine faults, Function<String, Runnable> prepare) {
    this.text = text;
    this.faults = faults;
    this.prepare = prepare;
    text.addListener(SWT.Modify, event -> check());
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> leave());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) show(shown);
        });
  }

  Text control() {
    return text;
  }

  /** Shows the model's value, in place of whatever was typed. */
  void show(String value) {
    shown = value;
    if (!text.getText().equals(value)) text.setText(value);
  }

  /** Settles what was typed, as when the field is about to stand for something else. */
  void leave() {
    if (commit()) return;
    Session.get().announce("Not changed. " + faults.sentence());
    show(shown);
  }

  private boolean check() {
    return faults.check(
        text,
        () -> {
          if (typed()) prepare.apply(text.getText());
        });
  }

  private boolean commit() {
    if (!typed()) return true;
    if (!check()) return false;
    Runnable edit = prepare.apply(text.getText());
    show(shown);
    edit.run();
    return true;
  }

  private boolean typed() {
    return !text.getText().equals(shown);
  }
}
