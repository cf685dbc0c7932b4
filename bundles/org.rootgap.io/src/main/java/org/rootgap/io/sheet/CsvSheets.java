package org.rootgap.io.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Sheet;

/** Reads plain text whose cells stand between tabs, semicolons, bars or commas. */
public final class CsvSheets {
  /** The comma is last, since it also stands inside numbers. */
  private static final String SEPARATORS = "\t;|,";

  private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=([\t;|,])\"?\\R");
  private static final int ROWS_TO_RECOGNISE = 60;

  /** A last line that is added to every file. A quote that is never closed swallows it. */
  private static final String END = "\u0000";

  private CsvSheets() {}

  /** Whether the file starts as such a table does. */
  public static boolean recognises(Source source) {
    return separator(source.start()).isPresent();
  }

  /** All the rows of a file. */
  public static Sheet read(Source source) throws FileException {
    RowCollector rows = new RowCollector(source);
    char separator = separator(source.start()).orElse(',');
    int firstLine = DECLARED_SEPARATOR.matcher(source.start()).lookingAt() ? 2 : 1;
    int line = 1;
    try (CsvReader<CsvRecord> reader = reader(source.text() + "\n" + END, separator)) {
      for (Iterator<CsvRecord> records = reader.iterator(); records.hasNext(); ) {
        CsvRecord record = records.next();
        line = (int) record.getStartingLineNumber();
        if (record.getField(record.getFieldCount() - 1).endsWith("\n" + END))
          throw source.fault(line, "a quote opens in this row and is never closed");
        List<String> cells = record.getFields().stream().map(CellText::unguarded).toList();
        if (line >= firstLine) rows.add(line, cells, new BitSet());
      }
    } catch (CsvParseException e) {
      throw source.fault(
          line, "a row here is larger than the limit of 16384 cells or 16 million characters");
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw new FileException(source.name(), e);
    }
    Sheet sheet = rows.endSheet("", Optional.of(separator));
    if (sheet.rows().isEmpty()) throw source.fault("every cell of the table is empty");
    return sheet;
  }

  private static Optional<Character> separator(String start) {
    boolean binary =
        start.chars().filter(c -> c == 0 || c > 0x0D && c < 0x1A).count()
            > 4 + start.length() / 100;
    if (binary || start.lines().limit(3).anyMatch(line -> line.matches("\\[?\\s*\\{\\s*(\".*)?")))
      return Optional.empty();
    Matcher declared = DECLARED_SEPARATOR.matcher(start);
    if (declared.lookingAt()) return Optional.of(declared.group(1).charAt(0));
    Optional<Character> best = Optional.empty();
    long bestScore = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      long score = score(widths(start, separator), separator);
      if (score > bestScore) {
        best = Optional.of(separator);
        bestScore = score;
      }
    }
    return best;
  }

  /** How many rows the separator splits. Prose has commas too, so those rows must be as wide. */
  private static long score(List<Integer> widths, char separator) {
    if (widths.size() == 1 && widths.get(0) == 2) return 0;
    if (separator != ',') return widths.size();
    return widths.stream().mapToInt(width -> Collections.frequency(widths, width)).max().orElse(0);
  }

  /** How many cells the first rows have, but for those with only one. */
  private static List<Integer> widths(String start, char separator) {
    try (CsvReader<CsvRecord> reader = reader(start, separator)) {
      return reader.stream()
          .limit(ROWS_TO_RECOGNISE)
          .map(CsvRecord::getFieldCount)
          .filter(width -> width > 1)
          .toList();
    } catch (IOException | CsvParseException tooWide) {
      return List.of(Integer.MAX_VALUE);
    }
  }

  private static CsvReader<CsvRecord> reader(String text, char separator) {
    return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text);
  }
}
