package org.rootgap.ui.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A grid that follows its parent's width, and scrolls when it is taller than its parent. */
public final class ScrolledPage {
  private final ScrolledComposite scroller;
  private final Composite body;

  /** An empty page. */
  public ScrolledPage(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  /** The whole page. */
  public Control control() {
    return scroller;
  }

  /** The grid to fill. */
  public Composite body() {
    return body;
  }

  /** Follows a change of the content. */
  public void fit() {
    body.layout(true, true);
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
