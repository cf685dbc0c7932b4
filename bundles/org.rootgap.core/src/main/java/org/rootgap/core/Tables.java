package org.rootgap.core;

import java.util.List;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Sheet;
import org.rootgap.model.table.TableImporter;
import org.rootgap.model.table.TableInterpreter;

/** Reads tables through the installed formats. Safe for several threads. */
public final class Tables {
  private final Catalogue catalogue;

  /** With the formats of this catalogue. */
  public Tables(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Whether the file is a table, and so may leave things unsaid that the user must give. */
  public boolean isTable(Source source) {
    return catalogue.importers().stream()
        .map(extension -> extension.create(Importer.class))
        .filter(importer -> importer.recognises(source))
        .findFirst()
        .filter(TableImporter.class::isInstance)
        .isPresent();
  }

  /** The sheets of a file that hold anything: at least one. */
  public List<Sheet> sheets(Source source) throws FileException {
    for (Extension extension : importers()) {
      TableImporter importer = extension.create(TableImporter.class);
      if (importer.recognises(source)) return importer.sheets(source);
    }
    throw Documents.unrecognised(source, "a table", importers());
  }

  /** What makes instances of sheets. */
  public TableInterpreter interpreter() {
    return catalogue.tableInterpreters().stream()
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No interpreter of tables is installed"))
        .create(TableInterpreter.class);
  }

  private List<Extension> importers() {
    return catalogue.importers().stream()
        .filter(extension -> extension.create(Importer.class) instanceof TableImporter)
        .toList();
  }
}
