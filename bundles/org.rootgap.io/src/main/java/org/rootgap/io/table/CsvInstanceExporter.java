package org.rootgap.io.table;

import java.io.IOException;
import java.io.OutputStream;
import org.rootgap.io.convert.CheckedExporter;
import org.rootgap.io.stops.CsvImporter;
import org.rootgap.io.text.Decimals;
import org.rootgap.model.Instance;

/** Writes an instance as one table, with a row for each site. */
public final class CsvInstanceExporter extends CheckedExporter {
  /** For the extension registry. */
  public CsvInstanceExporter() {
    super("A table of stops", new CsvImporter());
  }

  @Override
  protected void writeBestEffort(Instance instance, OutputStream out) throws IOException {
    InstanceTables tables = new InstanceTables(instance);
    if (tables.needsMatrix()) throw cannotHold("a matrix");
    Csv.write(tables.sites(true), Decimals::exact, out);
  }
}
