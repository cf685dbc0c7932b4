package org.rootgap.ui.session;

/** What a listener is told has changed. */
public enum Change {
  /** Another document, or none, is the current one. Comes with every other kind. */
  DOCUMENT,
  /** The instance was edited, or an edit was undone. */
  INSTANCE,
  /** The shown plan, its report, its bound or its out-of-date mark. */
  PLAN,
  /** The selected sites. */
  SELECTION,
  /** The shown run has progressed or ended, or another run is shown. */
  RUN,
  /** A run was added, has ended, or was renamed or removed. */
  RUNS,
  /** The document's file, or whether it has unsaved work. */
  FILE,
  /** The theme went from light to dark, or back. */
  THEME
}
