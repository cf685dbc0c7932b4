package org.rootgap.ui.files;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.rootgap.ui.session.Work;

/** Hands a document to its editor. */
public record DocumentInput(Work document) implements IEditorInput {
  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return document.title();
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return document.file().map(Path::toString).orElse(getName());
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return null;
  }
}
