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
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;

/** A view of the current document that says what to do while it has nothing to show. */
public abstract class DocumentView extends ViewPart {
  private final Set<Change> interests;
  private final StackLayout stack = new StackLayout();
  private Composite content;
  private Label advice;

  /** A view that is refreshed on these changes. */
  protected DocumentView(Change first, Change... others) {
    interests = EnumSet.of(first, others);
  }

  /** Fills a grid of one column. */
  protected abstract void createContent(Composite parent);

  /** Why there is nothing to show, if that is so. */
  protected abstract Optional<String> emptyBecause(Document document);

  /** Brings the content up to date. */
  protected abstract void refresh(Document document, Set<Change> changes);

  /** The document on show. */
  protected final Document document() {
    return Session.get().current().orElseThrow();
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
    Optional<Document> current = Session.get().current();
    Optional<String> empty = current.isEmpty() ? Optional.of("") : emptyBecause(current.get());
    empty.ifPresent(advice::setText);
    Composite top = empty.isPresent() ? advice.getParent() : content;
    boolean turned = stack.topControl != top;
    stack.topControl = top;
    if (empty.isEmpty()) refresh(current.get(), turned ? EnumSet.allOf(Change.class) : changes);
    if (turned || empty.isPresent()) content.getParent().layout(true, true);
  }
}
