package org.rootgap.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.rootgap.core.Catalogue;
import org.rootgap.ui.chooser.RecentFiles;
import org.rootgap.ui.session.Work;
import org.rootgap.ui.widgets.Prompts;

/** Names the files that are written for a document. */
public final class FileNames {
  private FileNames() {}

  /** A file beside the document's own, or in the folder last used, with this ending. */
  public static Path suggest(Work document, String ending) {
    String stem = document.file().isPresent() ? stem(document.title()) : document.title();
    Path folder = document.file().map(Path::getParent).orElseGet(RecentFiles::folder);
    return folder.resolve(stem.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + ending);
  }

  /** A name without its extension. */
  public static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", "");
  }

  /** Whether the file is new, or the user agrees to lose what it holds. */
  public static boolean mayWrite(Path file) {
    String question =
        file.getFileName() + " exists already in " + file.getParent() + ". Replace it?";
    return !Files.exists(file) || Prompts.ask("Replace File", question, "Replace", "Cancel") == 0;
  }

  /** The ending of the format that holds everything. */
  static String ownEnding() {
    return "." + Catalogue.installed().writableFormats().get(0).extensions().get(0);
  }

  /** Whether the file's name ends like this, in any case. */
  public static boolean endsWith(Path file, String ending) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
