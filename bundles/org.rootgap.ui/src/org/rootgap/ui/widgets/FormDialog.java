package org.rootgap.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog that asks for one value through a form, and accepts only while all fields are valid. */
public abstract class FormDialog<T> extends Dialog {
  private record Rule(Text field, Runnable trial) {}

  private final String title;
  private final String verb;
  private final List<Rule> rules = new ArrayList<>();
  private FaultLine faults;
  private Supplier<T> reader;
  private T answer;

  /** A dialog whose default button carries the verb. */
  protected FormDialog(String title, String verb) {
    super(Prompts.shell());
    this.title = title;
    this.verb = verb;
  }

  /** Shows the dialog, and gives its value unless the user cancels. */
  public final Optional<T> ask() {
    open();
    return Optional.ofNullable(answer);
  }

  /** Adds the fields, and returns what reads the value from them. */
  protected abstract Supplier<T> build(Form form);

  /** Checks a field as it is typed, unless it is disabled, and returns what reads it. */
  protected final <V> Supplier<V> checked(Text field, Function<String, V> parser) {
    Supplier<V> value = () -> parser.apply(field.getText());
    rules.add(new Rule(field, value::get));
    field.addListener(SWT.Modify, event -> revise());
    return value;
  }

  /** Checks every field again, and makes room for what has appeared. */
  protected final void revise() {
    if (getButton(IDialogConstants.OK_ID) == null) return;
    faults.clear();
    boolean valid =
        rules.stream()
            .filter(rule -> rule.field().isEnabled())
            .allMatch(rule -> faults.check(rule.field(), rule.trial()));
    getButton(IDialogConstants.OK_ID).setEnabled(valid);
    Shell shell = getShell();
    shell.layout(true, true);
    int height = shell.computeSize(shell.getClientArea().width, SWT.DEFAULT).y;
    if (shell.isVisible() && height > shell.getSize().y) shell.setSize(shell.getSize().x, height);
  }

  @Override
  protected final void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(16, 16, 16, 0).margins(1, 0).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(480, SWT.DEFAULT).applyTo(area);
    reader = build(new Form(area));
    faults = new FaultLine(area);
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    revise();
  }

  /** A last chance to keep the dialog open. */
  protected boolean confirm(T value) {
    return true;
  }

  @Override
  protected final void okPressed() {
    T value = reader.get();
    if (!confirm(value)) return;
    answer = value;
    super.okPressed();
  }
}
