package org.rootgap.io.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rootgap.io.text.Line;
import org.rootgap.io.text.Words;
import org.rootgap.model.Candidate;
import org.rootgap.model.Partitioning;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;

/**
 * Reads the OR-Library's layout of set partitioning: the numbers of rows and columns, then for each
 * column its cost, its number of rows, and those rows, counted from 1. Lines may break anywhere.
 */
public final class OrLibraryImporter implements Importer {
  @Override
  public boolean recognises(Source source) {
    return Line.first(1, source).stream().anyMatch(line -> line.isWholeNumbers(2));
  }

  @Override
  public Project read(Source source, Consumer<String> warnings) throws FileException {
    List<Line> lines = Line.all(source);
    Line header = lines.get(0);
    Words words = new Words(lines);
    int rows = header.count(words.next(), "the number of rows");
    int columns = header.count(words.next(), "the number of columns");
    if (rows > Math.max(1000, source.bytes().length))
      throw header.fault("the file is too short for " + rows + " rows");
    List<Candidate> candidates = new ArrayList<>();
    int[] lastSeenIn = new int[rows];
    for (int column = 1; column <= columns; column++) {
      String costWord = next(words, column, columns);
      double cost = words.line().number(costWord, "a column's cost");
      String countWord = next(words, column, columns);
      List<Integer> tasks = new ArrayList<>();
      for (int left = words.line().count(countWord, "a column's number of rows");
          left > 0;
          left--) {
        String rowWord = next(words, column, columns);
        int row = words.line().count(rowWord, "a row");
        if (row < 1 || row > rows)
          throw words
              .line()
              .fault("column " + column + " has row " + row + ", and the rows are 1 to " + rows);
        if (lastSeenIn[row - 1] == column)
          throw words.line().fault("column " + column + " has row " + row + " twice");
        lastSeenIn[row - 1] = column;
        tasks.add(row - 1);
      }
      candidates.add(new Candidate(Integer.toString(column), cost, tasks));
    }
    if (words.hasNext()) {
      String extra = Line.quote(words.next());
      throw words.line().fault(extra + " comes after the last of the " + columns + " columns");
    }
    List<String> tasks = IntStream.rangeClosed(1, rows).mapToObj(Integer::toString).toList();
    return new Project(new Partitioning(source.stem(), tasks, candidates));
  }

  private static String next(Words words, int column, int columns) throws FileException {
    if (words.hasNext()) return words.next();
    throw words.line().fault("the file ends in column " + column + " of " + columns);
  }
}
