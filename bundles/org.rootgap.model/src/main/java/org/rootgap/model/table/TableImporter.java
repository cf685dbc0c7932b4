package org.rootgap.model.table;

import java.util.List;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Source;

/** Reads a format of tables. As an {@link Importer}, it takes every guess as right. */
public interface TableImporter extends Importer {
  /** The sheets that hold anything: at least one. */
  List<Sheet> sheets(Source source) throws FileException;
}
