package org.rootgap.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.swt.custom.BusyIndicator;
import org.rootgap.model.exchange.Project;
import org.rootgap.ui.chooser.FileChooser;
import org.rootgap.ui.chooser.RecentFiles;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Prompts;

/**
 * Saves documents, always in the format that holds everything: a file that was imported is never
 * written over. Each method tells whether the work is safe. The window stays alive meanwhile.
 */
public final class Saving {
  private Saving() {}

  /** Saves to the document's own file, or asks for one. */
  public static boolean save(Document document) {
    return document
        .file()
        .filter(file -> FileNames.endsWith(file, FileNames.ownEnding()))
        .map(file -> write(document, file))
        .orElseGet(() -> saveAs(document));
  }

  /** Asks for a file, and saves to it. */
  public static boolean saveAs(Document document) {
    String ending = FileNames.ownEnding();
    return FileChooser.get()
        .toWrite("Save As", FileNames.suggest(document, ending))
        .map(file -> FileNames.endsWith(file, ending) ? file : Path.of(file + ending))
        .filter(file -> document.file().equals(Optional.of(file)) || FileNames.mayWrite(file))
        .map(file -> write(document, file))
        .orElse(false);
  }

  /** Asks what should become of a document's unsaved work, and tells whether it may be closed. */
  public static boolean mayClose(Document document) {
    String solving = document.runs().live().isPresent() ? " Its solve will be stopped." : "";
    String question = "Save the changes to " + document.title() + " before closing?" + solving;
    return switch (Prompts.ask("Unsaved Changes", question, "Save", "Don't Save", "Cancel")) {
      case 0 -> save(document);
      case 1 -> true;
      default -> false;
    };
  }

  private static boolean write(Document document, Path file) {
    Document.Revision revision = document.revision();
    Project project = Projects.of(document);
    CompletableFuture<List<String>> writing =
        WriteQueue.submit(() -> Opening.documents().save(file, project));
    BusyIndicator.showWhile(writing);
    try {
      List<String> warnings = writing.join();
      document.matchesFile(file, revision);
      RecentFiles.add(file);
      Session.get().announce("Saved " + file + ".");
      Prompts.warn("Saved " + document.title(), warnings);
      return true;
    } catch (CompletionException failure) {
      Prompts.problem("Cannot Save", Background.explain(failure.getCause()));
      return false;
    }
  }
}
