package org.rootgap.ui.roads;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.rootgap.model.roads.Monitor;
import org.rootgap.ui.text.Words;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Controls;
import org.rootgap.ui.widgets.Prompts;

/** Runs slow work beside the window, under a dialog that shows its progress and can cancel it. */
public final class LongStep extends Dialog {
  private static final int LOOK_MILLIS = 100;
  private static final int TICKS = 1000;

  /** Work that reports to a monitor, and ends when that says so. */
  public interface Task<T> {
    /** Does the work. */
    T run(Monitor monitor) throws IOException;
  }

  private record Reached(String step, double share) {}

  private final String title;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private volatile Reached reached = new Reached("Starting", 0);
  private volatile boolean closed;
  private Label step;
  private ProgressBar bar;

  private LongStep(String title) {
    super(Prompts.shell());
    this.title = title;
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  /** Starts the work. Its result is taken, and its warnings are shown, unless the user cancels. */
  public static <T> void start(String title, Task<T> task, Consumer<T> done) {
    LongStep dialog = new LongStep(title);
    dialog.open();
    dialog.lookIn();
    Background.run(
        () -> dialog.perform(task),
        result ->
            dialog.finish(
                () -> {
                  result.ifPresent(done);
                  Prompts.warn(title, dialog.warnings);
                }),
        cause -> dialog.finish(() -> Prompts.problem(title, cause)));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    step = Controls.paragraph(area, "");
    bar = new ProgressBar(area, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    GridDataFactory.fillDefaults().grab(true, false).hint(420, SWT.DEFAULT).applyTo(bar);
    area.addListener(SWT.Dispose, event -> closed = true);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  private <T> Optional<T> perform(Task<T> task) throws IOException {
    try {
      return Optional.of(
          task.run(
              new Monitor(
                  (name, share) -> reached = new Reached(name, share),
                  warnings::add,
                  () -> closed)));
    } catch (CancellationException cancelled) {
      return Optional.empty();
    }
  }

  private void lookIn() {
    if (closed) return;
    Reached now = reached;
    step.setText(Controls.literal(Words.capitalised(now.step())) + "…");
    bar.setSelection((int) (TICKS * now.share()));
    bar.getDisplay().timerExec(LOOK_MILLIS, this::lookIn);
  }

  private void finish(Runnable outcome) {
    if (closed) return;
    close();
    outcome.run();
  }
}
