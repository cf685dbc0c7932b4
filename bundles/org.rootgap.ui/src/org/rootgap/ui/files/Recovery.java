package org.rootgap.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.rootgap.ui.files.DraftFolder.Draft;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Prompts;

/** Keeps a copy of all unsaved work on disk, and offers back what a crash has left there. */
public final class Recovery {
  /** The most work that a crash can lose. */
  private static final int PERIOD_MILLIS = 2000;

  private record Copy(String name, Document.Revision revision) {}

  private record Leftovers(List<DraftFolder> folders, List<Draft> drafts, List<String> faults) {}

  /** A change to the folders, made on the writing thread. */
  private interface Chore {
    void run() throws IOException;
  }

  private final Path root;
  private final Map<Document, Copy> copies = new HashMap<>();
  private CompletableFuture<Boolean> lastChore = CompletableFuture.completedFuture(true);
  private DraftFolder folder;
  private boolean stopped;

  /** Recovery that works under this folder. */
  public Recovery(Path root) {
    this.root = root;
  }

  /** Offers what earlier windows have left, and from then on keeps copies. */
  public void start() {
    Background.run(
        "Cannot Look for Unsaved Work",
        this::findLeftovers,
        leftovers -> {
          tick();
          offer(leftovers);
        });
  }

  /** Removes the copies, once the user has decided about each document. */
  public void stop() {
    stopped = true;
    queue(
        () -> {
          if (folder != null) folder.delete();
        });
    lastChore.join();
  }

  private Leftovers findLeftovers() throws IOException {
    Leftovers found = new Leftovers(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (DraftFolder abandoned : DraftFolder.abandoned(root)) {
      try {
        found.drafts().addAll(abandoned.read());
        found.folders().add(abandoned);
      } catch (IOException unreadable) {
        found.faults().add(unreadable.getMessage());
        abandoned.close();
      }
    }
    return found;
  }

  private void offer(Leftovers leftovers) {
    Prompts.warn("Unsaved Work Cannot Be Read", leftovers.faults());
    List<Document> documents = leftovers.drafts().stream().map(Recovery::restore).toList();
    String names = documents.stream().map(Document::title).collect(Collectors.joining(", "));
    String question = "Rootgap ended without saving the changes to " + names + ". Restore them?";
    int answer =
        documents.isEmpty()
            ? 1
            : Prompts.ask("Unsaved Work", question, "Restore", "Discard", "Ask Next Time");
    if (answer == 0) {
      documents.forEach(Opening::show);
      copyChanges();
    }
    CompletableFuture<Boolean> copied = lastChore;
    queue(
        () -> {
          boolean done = answer == 1 || answer == 0 && copied.join();
          for (DraftFolder old : leftovers.folders()) {
            if (done) old.delete();
            else old.close();
          }
        });
  }

  private static Document restore(Draft draft) {
    Document document = Projects.toDocument(draft.project());
    document.markUnsaved(draft.origin());
    return document;
  }

  private void tick() {
    if (stopped) return;
    if (lastChore.isDone()) copyChanges();
    Display.getCurrent().timerExec(PERIOD_MILLIS, this::tick);
  }

  private void copyChanges() {
    List<Document> unsaved = Session.get().documents().stream().filter(Document::dirty).toList();
    List<Chore> chores = new ArrayList<>();
    for (Document document : List.copyOf(copies.keySet())) {
      if (unsaved.contains(document)) continue;
      String name = copies.remove(document).name();
      chores.add(() -> ownFolder().remove(name));
    }
    for (Document document : unsaved) {
      Copy last = copies.get(document);
      if (last != null && last.revision().equals(document.revision())) continue;
      String name = last == null ? UUID.randomUUID().toString() : last.name();
      copies.put(document, new Copy(name, document.revision()));
      Draft draft = new Draft(Projects.of(document), document.file());
      chores.add(() -> ownFolder().write(name, draft));
    }
    if (chores.isEmpty()) return;
    queue(
        () -> {
          for (Chore chore : chores) chore.run();
        });
  }

  private DraftFolder ownFolder() throws IOException {
    if (folder == null) folder = DraftFolder.create(root);
    return folder;
  }

  private void queue(Chore chore) {
    lastChore =
        WriteQueue.submit(
                () -> {
                  chore.run();
                  return true;
                })
            .exceptionally(
                failure -> {
                  ILog.of(Recovery.class).error("Copies of unsaved work cannot be kept", failure);
                  return false;
                });
  }
}
