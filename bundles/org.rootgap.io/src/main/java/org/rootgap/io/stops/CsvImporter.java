package org.rootgap.io.stops;

import java.util.List;
import org.rootgap.io.sheet.CsvSheets;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Sheet;

/** Reads stops from CSV or TSV. */
public final class CsvImporter extends SheetImporter {
  @Override
  public boolean recognises(Source source) {
    return CsvSheets.recognises(source);
  }

  @Override
  public List<Sheet> sheets(Source source) throws FileException {
    return List.of(CsvSheets.read(source));
  }
}
