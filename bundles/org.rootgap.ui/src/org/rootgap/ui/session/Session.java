package org.rootgap.ui.session;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The open documents, the one that the views show, and what they all share. */
public final class Session {
  private static final Session INSTANCE = new Session();

  private final List<Document> documents = new ArrayList<>();
  private final Listeners<Set<Change>> listeners = new Listeners<>();
  private final Listeners<String> audience = new Listeners<>();
  private IPreferenceStore preferences;
  private Document current;
  private boolean dark;

  private Session() {}

  /** The window's session. */
  public static Session get() {
    return INSTANCE;
  }

  /** The document that the views show; absent on the start page. */
  public Optional<Document> current() {
    return Optional.ofNullable(current);
  }

  /** Every open document. */
  public List<Document> documents() {
    return List.copyOf(documents);
  }

  /** Hears of changes to the session and its current document, until the owner is disposed. */
  public void watch(Widget owner, Consumer<Set<Change>> listener) {
    listeners.add(owner, listener);
  }

  /** Makes a document the current one, and an open one if it is not yet. */
  public void show(Document document) {
    if (!documents.contains(document)) documents.add(document);
    switchTo(document);
  }

  /** Forgets a document and stops its solve. */
  public void close(Document document) {
    document.runs().live().ifPresent(Run::stop);
    documents.remove(document);
    if (document != current) return;
    switchTo(documents.isEmpty() ? null : documents.get(documents.size() - 1));
  }

  /** Whether the theme is dark. */
  public boolean dark() {
    return dark;
  }

  /** Tells the views which theme to paint for. */
  public void setDark(boolean isDark) {
    if (dark == isDark) return;
    dark = isDark;
    listeners.tell(EnumSet.of(Change.THEME));
  }

  /** The user's preferences, for all bundles. They are saved when the window closes. */
  public IPreferenceStore preferences() {
    if (preferences == null) {
      preferences = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.rootgap.ui");
    }
    return preferences;
  }

  /** Puts a sentence in the status line for a while. */
  public void announce(String sentence) {
    audience.tell(sentence);
  }

  /** Hears what is announced, until the owner is disposed. */
  public void watchAnnouncements(Widget owner, Consumer<String> listener) {
    audience.add(owner, listener);
  }

  void changed(Document document, Set<Change> changes) {
    if (document == current) listeners.tell(changes);
  }

  private void switchTo(Document document) {
    if (document == current) return;
    current = document;
    listeners.tell(EnumSet.allOf(Change.class));
  }
}
