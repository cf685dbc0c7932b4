package org.rootgap.ui.tables;

import java.util.List;
import java.util.Optional;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Tables;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Sheet;

/**
 * The sheets of one file.
 *
 * @param undecided its content, if that is text whose code page only the user can know
 */
public record TableFile(List<Sheet> sheets, Optional<Source> undecided) {
  /** Reads a file, which may take long. */
  public static TableFile read(Source source) throws FileException {
    List<Sheet> sheets = new Tables(Catalogue.installed()).sheets(source);
    boolean guessed = sheets.get(0).name().isEmpty() && !source.isUnicode();
    return new TableFile(sheets, Optional.of(source).filter(text -> guessed));
  }
}
