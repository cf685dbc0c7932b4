package org.rootgap.io.table;

import java.io.IOException;
import java.io.OutputStream;
import org.rootgap.model.exchange.Export;
import org.rootgap.model.exchange.Exporter;

/** Writes a plan as CSV, with a row for each stop. */
public final class CsvExporter implements Exporter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    Csv.write(PlanTables.stops(export.run()), out);
  }
}
