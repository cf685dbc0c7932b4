package org.rootgap.ui.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Run;
import org.rootgap.model.Instance;
import org.rootgap.model.exchange.RunRecord;
import org.rootgap.model.solve.Status;
import org.rootgap.render.chart.Ladder;
import org.rootgap.render.notice.Notice;
import org.rootgap.ui.canvas.PaintedCanvas;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.text.Words;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Controls;
import org.rootgap.ui.widgets.Prompts;

/** Solves the root once for each rung of cut families, and draws the ladder as it grows. */
public final class CutComparison extends Dialog {
  private final Instance instance;
  private final Deque<CutRungs.Rung> waiting = new ArrayDeque<>();
  private final List<Ladder.Rung> climbed = new ArrayList<>();
  private OptionalDouble bestCost;
  private Label note;
  private PaintedCanvas canvas;
  private Run current;
  private boolean skipped;

  private CutComparison(Document document) {
    super(Prompts.shell());
    instance = document.instance();
    bestCost =
        document.plan().stream()
            .filter(shown -> shown.report().feasible())
            .mapToDouble(shown -> shown.report().cost())
            .min();
    setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  /** Opens the comparison beside the window. Closing it stops the solves. */
  public static void show(Document document) {
    CutComparison comparison = new CutComparison(document);
    comparison.open();
    comparison.getShell().setText("Cut Families on " + document.title());
    comparison.climb(CutRungs.first(document.instance()));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    canvas = new PaintedCanvas(area);
    canvas.show(new Notice("The ladder grows here, a rung for each root that is solved."));
    GridDataFactory.fillDefaults().grab(true, true).hint(620, 320).applyTo(canvas);
    note = Controls.paragraph(area, "");
    area.addListener(SWT.Dispose, event -> skip());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.SKIP_ID, "Skip This Rung", false)
        .addListener(SWT.Selection, event -> skip());
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private void skip() {
    skipped = true;
    if (current != null) current.stop();
  }

  private void climb(CutRungs.Rung rung) {
    say("Solving the root: " + rung.label() + "…");
    skipped = false;
    Run run = new Run(Catalogue.installed(), rung.request());
    current = run;
    Background.run(
        () -> run.solve(event -> {}, message -> {}), record -> note(rung, record), this::finish);
  }

  private void note(CutRungs.Rung rung, RunRecord record) {
    if (note.isDisposed()) return;
    Status status = record.result().status();
    if (status == Status.INFEASIBLE || status == Status.FAILED) {
      finish(record.result().reason().orElse("There is no plan"));
      return;
    }
    if (rung.request().solver().isEmpty()) {
      Catalogue.installed().solvers().stream()
          .filter(solver -> record.solver().filter(solver.id()::equals).isPresent())
          .forEach(solver -> waiting.addAll(CutRungs.above(instance, solver)));
    }
    boolean cutShort = skipped || record.seconds() >= CutRungs.LIMIT.toSeconds();
    String label = rung.label() + (cutShort ? " (cut short)" : "");
    record.result().rootBound().ifPresent(bound -> climbed.add(new Ladder.Rung(label, bound)));
    bestCost = DoubleStream.concat(bestCost.stream(), record.result().objective().stream()).min();
    canvas.show(new Ladder(List.copyOf(climbed), bestCost));
    if (!waiting.isEmpty()) climb(waiting.remove());
    else if (climbed.isEmpty()) finish("No root bound was found for this instance");
    else finish("Done. Each rung is a solve of the root with all the families down to it");
  }

  private void finish(String outcome) {
    if (note.isDisposed()) return;
    say(Words.sentence(outcome));
    getButton(IDialogConstants.SKIP_ID).setEnabled(false);
  }

  private void say(String sentence) {
    note.setText(Controls.literal(sentence));
    note.requestLayout();
  }
}
