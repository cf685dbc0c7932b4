package org.rootgap.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A document's edits, to undo and redo. */
public final class History {
  /** Steps share all that they did not change, so many of them are cheap to keep. */
  private static final int DEPTH = 1000;

  private record Step(String label, Runnable redo, Runnable undo) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();

  History() {}

  /** What {@link #undo()} would take back, such as "Add customer". */
  public Optional<String> undoLabel() {
    return Optional.ofNullable(done.peek()).map(Step::label);
  }

  /** What {@link #redo()} would do again. */
  public Optional<String> redoLabel() {
    return Optional.ofNullable(undone.peek()).map(Step::label);
  }

  /** Takes back the last edit, if there is one. */
  public void undo() {
    if (done.isEmpty()) return;
    undone.push(done.pop());
    undone.element().undo().run();
  }

  /** Does again the edit that was last taken back, if there is one. */
  public void redo() {
    if (undone.isEmpty()) return;
    done.push(undone.pop());
    done.element().redo().run();
  }

  void perform(String label, Runnable redo, Runnable undo) {
    undone.clear();
    done.push(new Step(label, redo, undo));
    if (done.size() > DEPTH) done.removeLast();
    redo.run();
  }
}
