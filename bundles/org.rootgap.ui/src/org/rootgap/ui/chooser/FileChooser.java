package org.rootgap.ui.chooser;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.rootgap.ui.widgets.Prompts;

/**
 * Asks for files through the system's dialogs. Posted events cannot reach those, so the window's
 * tests put a subclass in its place.
 */
public class FileChooser {
  private static FileChooser current = new FileChooser();

  /** The chooser in use. */
  public static FileChooser get() {
    return current;
  }

  /** Puts another chooser in use. */
  public static void use(FileChooser chooser) {
    current = chooser;
  }

  /** Files to read, of any name: formats are told from content. Empty if the user cancels. */
  public List<Path> toRead(String title, boolean several) {
    FileDialog dialog = new FileDialog(Prompts.shell(), SWT.OPEN | (several ? SWT.MULTI : 0));
    dialog.setText(title);
    dialog.setFilterPath(RecentFiles.folder().toString());
    if (dialog.open() == null) return List.of();
    Path folder = Path.of(dialog.getFilterPath());
    return Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList();
  }

  /** A file to write. Nobody has been asked yet whether it may be replaced. */
  public Optional<Path> toWrite(String title, Path suggestion) {
    FileDialog dialog = new FileDialog(Prompts.shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(suggestion.toAbsolutePath().getParent().toString());
    dialog.setFileName(suggestion.getFileName().toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
