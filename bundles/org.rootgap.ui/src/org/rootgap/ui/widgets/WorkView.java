package org.rootgap.ui.widgets;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.session.Work;

/**
 * A view of the work in front, if of its kind, that says what to do while it has nothing to show.
 */
public abstract class WorkView<W extends Work> extends ViewPart {
  private final Class<W> kind;
  private final Set<Change> interests;
  private final StackLayout stack = new StackLayout();
  private Composite content;
  private Label advice;

  /** A view that is refreshed on these changes. */
  protected WorkView(Class<W> kind, Change first, Change... others) {
    this.kind = kind;
    interests = EnumSet.of(first, others);
  }

  /** Fills a grid of one column. */
  protected abstract void createContent(Composite parent);

  /** Why there is nothing to show, if that is so. */
  protected abstract Optional<String> emptyBecause(W work);

  /** Brings the content up to date. */
  protected abstract void refresh(W work, Set<Change> changes);

  /** The work on show. */
  protected final W work() {
    return front().orElseThrow();
  }

  @Override
  public final void createPartControl(Composite parent) {
    parent.setLayout(stack);
    Composite empty = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(empty);
    advice = Controls.hint(empty, "");
    content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    createContent(content);
    Session.get().watch(parent, this::update);
    update(EnumSet.allOf(Change.class));
  }

  @Override
  public void setFocus() {
    stack.topControl.setFocus();
  }

  private void update(Set<Change> changes) {
    if (Collections.disjoint(changes, interests)) return;
    Optional<W> current = front();
    Optional<String> empty =
        current.isEmpty()
            ? Optional.of("This view is for routing instances.")
            : emptyBecause(current.get());
    empty.ifPresent(advice::setText);
    Composite top = empty.isPresent() ? advice.getParent() : content;
    boolean turned = stack.topControl != top;
    stack.topControl = top;
    if (empty.isEmpty()) refresh(current.get(), turned ? EnumSet.allOf(Change.class) : changes);
    if (turned || empty.isPresent()) content.getParent().layout(true, true);
  }

  private Optional<W> front() {
    return Session.get().front().filter(kind::isInstance).map(kind::cast);
  }
}
