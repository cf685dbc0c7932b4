package org.rootgap.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rootgap.io.sheet.CellText;
import org.rootgap.io.text.Decimals;

/**
 * Writes tables as CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front,
 * which reading takes off again.
 */
final class Csv {

  private Csv() {}

  static void write(Table table, OutputStream out) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(table.headers());
      for (List<Table.Cell> row : table.rows())
        csv.writeRecord(row.stream().map(Csv::text).toList());
    }
    // Excel needs a mark to read UTF-8; scripts trip over one, so plain ASCII goes without.
    boolean ascii = text.getBuffer().chars().allMatch(character -> character < 0x80);
    out.write(((ascii ? "" : "\uFEFF") + text).getBytes(StandardCharsets.UTF_8));
  }

  private static String text(Table.Cell cell) {
    if (cell instanceof Table.Text text) return CellText.guarded(text.value());
    double value = ((Table.Amount) cell).value();
    return Double.isFinite(value) ? Decimals.tidy(value) : "";
  }
}
