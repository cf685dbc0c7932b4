package org.rootgap.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.rootgap.ui.text.Words;

/** Messages and questions in a dialog. */
public final class Prompts {
  private static final int MOST_WARNINGS = 8;

  private Prompts() {}

  /** The shell that a dialog should belong to. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Says what could not be done, and why. */
  public static void problem(String title, String cause) {
    MessageDialog.openError(shell(), title, Controls.literal(Words.sentence(cause)));
  }

  /** Shows warnings, if there are any. */
  public static void warn(String title, List<String> warnings) {
    if (warnings.isEmpty()) return;
    String text =
        warnings.stream()
            .limit(MOST_WARNINGS)
            .map(Words::sentence)
            .collect(Collectors.joining("\n"));
    int more = warnings.size() - MOST_WARNINGS;
    if (more > 0) text += "\nAnd " + more + " more.";
    MessageDialog.openWarning(shell(), title, Controls.literal(text));
  }

  /** Asks a question, and gives the index of the answer, or -1 if the dialog was just closed. */
  public static int ask(String title, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION, shell(), title, Controls.literal(question), SWT.NONE, answers);
  }
}
