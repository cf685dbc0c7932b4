package org.rootgap.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rootgap.io.text.Decimals;
import org.rootgap.model.Partitioning;
import org.rootgap.model.exchange.Export;
import org.rootgap.model.exchange.Exporter;

/**
 * Writes a plan as a workbook, with sheets for its stops and routes, or its candidates, and its
 * status.
 */
public final class XlsxExporter implements Exporter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    try (Workbook workbook = new Workbook(out, "Rootgap", null)) {
      if (export.run().problem() instanceof Partitioning problem) {
        fill(workbook.newWorksheet("Chosen"), PlanTables.chosen(problem, export.run()));
      } else {
        fill(workbook.newWorksheet("Stops"), PlanTables.stops(export.run()));
        fill(workbook.newWorksheet("Routes"), PlanTables.routes(export.run()));
      }
      fill(workbook.newWorksheet("Summary"), PlanTables.summary(export.run()));
    }
  }

  private static void fill(Worksheet sheet, Table table) {
    for (int column = 0; column < table.headers().size(); column++) {
      sheet.value(0, column, table.headers().get(column));
      sheet.style(0, column).bold().set();
      for (int row = 0; row < table.rows().size(); row++) {
        Table.Cell cell = table.rows().get(row).get(column);
        if (cell instanceof Table.Text text && !text.value().isEmpty()) {
          sheet.value(row + 1, column, text.value());
        } else if (cell instanceof Table.Amount amount && Double.isFinite(amount.value())) {
          sheet.value(row + 1, column, new BigDecimal(Decimals.tidy(amount.value())));
        }
      }
    }
    sheet.freezePane(0, 1);
  }
}
