package org.rootgap.ui.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Listeners that each last as long as a widget. */
final class Listeners<T> {
  private record Entry<T>(Widget owner, Consumer<T> listener) {}

  private final List<Entry<T>> entries = new CopyOnWriteArrayList<>();

  void add(Widget owner, Consumer<T> listener) {
    Entry<T> entry = new Entry<>(owner, listener);
    entries.add(entry);
    owner.addListener(SWT.Dispose, event -> entries.remove(entry));
  }

  void tell(T news) {
    for (Entry<T> entry : entries) {
      if (!entry.owner().isDisposed()) entry.listener().accept(news);
    }
  }
}
