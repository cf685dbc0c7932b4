package org.rootgap.ui.widgets;

import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Document;

/** A view of the routing instance in front. */
public abstract class DocumentView extends WorkView<Document> {
  /** A view that is refreshed on these changes. */
  protected DocumentView(Change first, Change... others) {
    super(Document.class, first, others);
  }

  /** The document on show. */
  protected final Document document() {
    return work();
  }
}
