package org.rootgap.io.stops;

import java.util.List;
import org.rootgap.io.sheet.XlsxSheets;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Sheet;

/** Reads stops, and any depots, vehicles and matrices beside them, from an Excel workbook. */
public final class XlsxImporter extends SheetImporter {
  @Override
  public boolean recognises(Source source) {
    return XlsxSheets.recognises(source);
  }

  @Override
  public List<Sheet> sheets(Source source) throws FileException {
    return XlsxSheets.read(source);
  }
}
