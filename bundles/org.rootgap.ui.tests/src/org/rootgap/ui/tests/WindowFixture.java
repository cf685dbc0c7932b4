package org.rootgap.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.rootgap.model.Instance;
import org.rootgap.ui.chooser.FileChooser;
import org.rootgap.ui.files.Opening;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.session.Work;

/** Starts each test at the start page, and fails it if an error reaches the platform's log. */
abstract class WindowFixture {
  @TempDir Path folder;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) errors.add(status);
      };

  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(log);
    Screen.button("New instance…");
  }

  @AfterEach
  void closeEverything() {
    Ui.await(
        "all dialogs to close",
        () -> {
          Screen.anyDialog().ifPresent(Shell::close);
          return Screen.anyDialog().isEmpty();
        });
    List<Work> documents = Ui.get(() -> Session.get().open());
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Ui.await(
        "all solves to end", () -> documents.stream().allMatch(one -> one.runs().live().isEmpty()));
    Ui.run(() -> Session.get().announce(""));
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
  }

  static Document open(Instance instance) {
    Document document = new Document(instance);
    Ui.run(() -> Opening.show(document));
    return document;
  }

  static Document current() {
    return Ui.find("a document", () -> Session.get().current());
  }

  /** Gives this file wherever the system's file dialog would open. */
  static void willChoose(Path file) {
    Ui.run(
        () ->
            FileChooser.use(
                new FileChooser() {
                  @Override
                  public List<Path> toRead(String title, boolean several) {
                    return List.of(file);
                  }

                  @Override
                  public Optional<Path> toWrite(String title, Path suggestion) {
                    return Optional.of(file);
                  }
                }));
  }
}
