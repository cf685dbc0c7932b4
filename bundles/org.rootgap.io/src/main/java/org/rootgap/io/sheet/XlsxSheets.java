package org.rootgap.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.rootgap.io.text.Decimals;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Sheet;

/** Reads the visible sheets of an Excel workbook. A formula stands for the value saved with it. */
public final class XlsxSheets {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XlsxSheets() {}

  /** Whether the file starts as a workbook does, of this kind or of the old one. */
  public static boolean recognises(Source source) {
    return startsWith(source, ZIP) || startsWith(source, COMPOUND_FILE);
  }

  /** The sheets that hold anything: at least one. */
  public static List<Sheet> read(Source source) throws FileException {
    if (startsWith(source, COMPOUND_FILE))
      throw source.fault("this workbook is an old .xls or has a password; save it as plain .xlsx");
    RowCollector rows = new RowCollector(source);
    List<Sheet> sheets = new ArrayList<>();
    try {
      WorkbookLimits.check(source);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(
              new ByteArrayInputStream(source.bytes()), new ReadingOptions(true, true))) {
        for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
          SheetVisibility visibility = sheet.getVisibility();
          if (visibility != null && visibility != SheetVisibility.VISIBLE) continue;
          collect(sheet, new CellFormats(workbook.isDate1904()), rows);
          sheets.add(rows.endSheet(Objects.toString(sheet.getName(), "?"), Optional.empty()));
        }
      }
    } catch (FileException e) {
      throw e;
    } catch (IOException | RuntimeException damaged) {
      // The library reports a broken part by whatever exception it runs into.
      throw source.fault(
          "this is not an Excel workbook, or it is damaged or strict Open XML; save it as .xlsx or"
              + " CSV");
    }
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    if (sheets.isEmpty()) throw source.fault("every visible sheet of the workbook is empty");
    return sheets;
  }

  private static void collect(
      org.dhatim.fastexcel.reader.Sheet sheet, CellFormats formats, RowCollector rows)
      throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      int number = 0;
      for (Iterator<org.dhatim.fastexcel.reader.Row> all = stream.iterator(); all.hasNext(); ) {
        org.dhatim.fastexcel.reader.Row row = all.next();
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        for (Cell cell : row) {
          String text = cell == null ? "" : text(cell, formats);
          if (text.isEmpty()) continue;
          while (cells.size() < cell.getColumnIndex()) cells.add("");
          boolean numeric = cell.getValue() instanceof BigDecimal;
          numbers.set(cells.size(), numeric && !Double.isNaN(Decimals.parse(text)));
          cells.add(text);
        }
        number = Math.max(number + 1, row.getRowNum());
        rows.add(number, cells, numbers);
      }
    }
  }

  private static String text(Cell cell, CellFormats formats) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number)
      return formats.shown(
          number.doubleValue(), cell.getDataFormatId(), cell.getDataFormatString());
    if (value != null) return unescaped(value.toString());
    if (cell.getRawValue() != null) return cell.getRawValue();
    return cell.getFormula() == null ? "" : "#FORMULA WITH NO SAVED VALUE";
  }

  /** Excel writes what XML cannot hold as _x000D_. */
  private static String unescaped(String text) {
    if (!text.contains("_x")) return text;
    return ESCAPED
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static boolean startsWith(Source source, byte[] mark) {
    return Arrays.equals(Arrays.copyOf(source.bytes(), mark.length), mark);
  }
}
