package org.rootgap.ui.editor;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.rootgap.model.Candidate;
import org.rootgap.render.Figures;
import org.rootgap.ui.editor.table.CandidateTable;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.PartitionDocument;
import org.rootgap.ui.widgets.Controls;
import org.rootgap.ui.widgets.Handler;

/** A set partitioning problem: all its candidates, and beside them those that are chosen. */
public final class CandidateEditor extends WorkEditor<PartitionDocument> {
  /** The filter waits for this long a pause, so that typing does not wait for the table. */
  private static final int TYPING_MILLIS = 250;

  private CandidateTable all;
  private CandidateTable chosen;
  private Label summary;

  /** The platform creates the editor. */
  public CandidateEditor() {
    super(PartitionDocument.class);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .spacing(8, 3)
        .extendedMargins(0, 0, 3, 0)
        .applyTo(page);
    Text filter = new Text(page, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by name or task");
    GridDataFactory.fillDefaults().indent(4, 0).applyTo(filter);
    summary = Controls.paragraph(page, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(summary);
    all = new CandidateTable(page, work().problem(), "Candidate");
    chosen = new CandidateTable(page, work().problem(), "Chosen");
    all.show(work().problem().candidates());
    Runnable apply =
        () -> {
          if (!filter.isDisposed()) all.filterBy(filter.getText());
        };
    filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(TYPING_MILLIS, apply));
    new Handler(filter::setFocus).activate(getSite(), page, "org.rootgap.ui.filter");
    new Handler(
            () -> {
              if (filter.isFocusControl()) filter.copy();
              else (chosen.control().isFocusControl() ? chosen : all).copy();
            })
        .activate(getSite(), page, IWorkbenchCommandConstants.EDIT_COPY);
    work()
        .watch(
            page,
            changes -> {
              if (changes.contains(Change.PLAN)) showPlan();
            });
    showPlan();
  }

  @Override
  public void setFocus() {
    all.control().setFocus();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Candidates are not edited here, so there is never anything to save.
  }

  @Override
  public void doSaveAs() {
    // Nor is this ever offered.
  }

  private void showPlan() {
    List<Candidate> candidates = work().chosen();
    chosen.show(candidates);
    OptionalDouble cost =
        work().runs().shown().stream()
            .flatMapToDouble(run -> run.progress().cost().stream())
            .findAny();
    summary.setText(
        cost.isEmpty()
            ? "No candidates are chosen yet."
            : Figures.count(candidates.size(), "candidate")
                + " chosen, cost "
                + Figures.amount(cost.getAsDouble()));
  }
}
