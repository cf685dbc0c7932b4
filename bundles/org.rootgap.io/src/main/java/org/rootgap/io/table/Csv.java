package org.rootgap.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleFunction;
import org.rootgap.io.sheet.CellText;
import org.rootgap.io.text.Decimals;

/**
 * Writes tables as CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front,
 * which reading takes off again.
 */
final class Csv {

  private Csv() {}

  /** Writes results, without the noise in their last digits. */
  static void write(Table table, OutputStream out) throws IOException {
    write(table, Decimals::tidy, out);
  }

  static void write(Table table, DoubleFunction<String> numberText, OutputStream out)
      throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(table.headers());
      for (List<Table.Cell> row : table.rows())
        csv.writeRecord(row.stream().map(cell -> text(cell, numberText)).toList());
    }
    // Excel needs a mark to read UTF-8; scripts trip over one, so plain ASCII goes without.
    boolean ascii = text.getBuffer().chars().allMatch(character -> character < 0x80);
    out.write(((ascii ? "" : "\uFEFF") + text).getBytes(StandardCharsets.UTF_8));
  }

  private static String text(Table.Cell cell, DoubleFunction<String> numberText) {
    if (cell instanceof Table.Text text) return CellText.guarded(text.value());
    double value = ((Table.Amount) cell).value();
    return Double.isFinite(value) ? numberText.apply(value) : "";
  }
}
