package org.rootgap.ui.widgets;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.rootgap.core.RefusalException;

/** Does slow work as a job, and brings its result or its failure back to the UI thread. */
public final class Background {
  private Background() {}

  /** Starts work whose failure is shown in a dialog with this title. */
  public static <T> void run(String failureTitle, Callable<T> work, Consumer<T> done) {
    run(work, done, cause -> Prompts.problem(failureTitle, cause));
  }

  /** Starts work. Exactly one of the two consumers hears of its end, the second in a sentence. */
  public static <T> void run(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    Display display = Display.getCurrent();
    Job.createSystem(
            "Rootgap",
            monitor -> {
              try {
                T result = work.call();
                later(display, () -> done.accept(result));
              } catch (Exception | LinkageError | VirtualMachineError failure) {
                String cause = explain(failure);
                later(display, () -> failed.accept(cause));
              }
            })
        .schedule();
  }

  /** A sentence about a failure. One that is not the user's doing also goes to the log. */
  public static String explain(Throwable failure) {
    if (failure instanceof IOException || failure instanceof RefusalException) {
      return failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) return "There is not enough memory.";
    ILog.of(Background.class).error("Unexpected failure", failure);
    return "Something went wrong inside Rootgap. Help > About tells where the details are logged.";
  }

  private static void later(Display display, Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException gone) {
      if (!display.isDisposed()) throw gone;
    }
  }
}
