package org.rootgap.ui.editor;

import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.EditorPart;
import org.rootgap.ui.files.DocumentInput;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.session.Work;

/** A tab of the window. The work of the tab on top is the one that all views show. */
abstract class WorkEditor<W extends Work> extends EditorPart {
  private final IPartListener2 onTop =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (part.getPart(false) == WorkEditor.this) Session.get().show(work());
        }
      };
  private final Class<W> kind;

  WorkEditor(Class<W> kind) {
    this.kind = kind;
  }

  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(work().title());
    site.getPage().addPartListener(onTop);
  }

  @Override
  public final boolean isDirty() {
    return work().dirty();
  }

  @Override
  public final void dispose() {
    getSite().getPage().removePartListener(onTop);
    Session.get().close(work());
  }

  final W work() {
    return kind.cast(((DocumentInput) getEditorInput()).document());
  }
}
