package org.rootgap.ui.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.swt.widgets.Display;
import org.rootgap.core.Catalogue;
import org.rootgap.model.Plan;
import org.rootgap.model.exchange.RunRecord;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Progress;
import org.rootgap.ui.session.Run;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.session.ShownPlan;
import org.rootgap.ui.session.Work;
import org.rootgap.ui.text.Words;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Prompts;

/**
 * One solve, as a job. The solver never calls into the window: the window looks in on it ten times
 * a second, so that no rate of events can flood it.
 */
public final class Solving {
  private static final int LOOK_MILLIS = 100;

  /** The dialog's last answer for each document: a solver that suits one may refuse the next. */
  private static final Map<Work, SolveSettings> SETTINGS = new WeakHashMap<>();

  private final Display display = Display.getCurrent();
  private final Work document;
  private final org.rootgap.core.Run work;
  private final Run run;

  private Solving(Work document, Optional<Plan> start) {
    this.document = document;
    work =
        new org.rootgap.core.Run(
            Catalogue.installed(), settingsOf(document).request(document.problem(), start));
    run = document.runs().begin();
  }

  /** Solves afresh. */
  public static void start(Work document) {
    new Solving(document, Optional.empty()).begin();
  }

  /** Asks how to solve, and solves. */
  public static void configure(Work document) {
    new SolveDialog(document.problem(), settingsOf(document))
        .ask()
        .ifPresent(
            answer -> {
              SETTINGS.put(document, answer);
              start(document);
            });
  }

  /** Solves on from the shown plan. */
  public static void fromShownPlan(Document document) {
    ShownPlan shown = document.plan().orElseThrow();
    if (shown.report().feasible()) {
      new Solving(document, Optional.of(shown.plan())).begin();
      return;
    }
    String question =
        "A solve can start only from a plan that keeps every rule. "
            + Words.sentence(shown.report().violations().get(0).message())
            + " Solve afresh instead?";
    if (Prompts.ask("Solve from This Plan", question, "Solve", "Cancel") == 0) start(document);
  }

  private static SolveSettings settingsOf(Work document) {
    return SETTINGS.getOrDefault(document, SolveSettings.AUTOMATIC);
  }

  private void begin() {
    Background.run(() -> work.solve(event -> {}, this::relay), this::end, this::refuse);
    lookIn();
  }

  private void lookIn() {
    if (!document.runs().live().equals(Optional.of(run))) return;
    if (run.stopping()) work.stop();
    org.rootgap.core.Progress now = work.progress();
    document
        .runs()
        .advance(
            run,
            new Progress(
                work.trace(),
                now.plan(),
                now.cost(),
                now.bound(),
                now.flows(),
                now.seconds(),
                work.isExplaining()));
    display.timerExec(LOOK_MILLIS, this::lookIn);
  }

  private void relay(String message) {
    display.asyncExec(() -> Session.get().announce(Words.sentence(message)));
  }

  private void end(RunRecord record) {
    document.runs().end(run, record);
  }

  private void refuse(String cause) {
    document.runs().forget(List.of(run));
    Prompts.problem("Cannot Solve", cause);
  }
}
