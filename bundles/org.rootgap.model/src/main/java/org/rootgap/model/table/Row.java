package org.rootgap.model.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of cells, each as the text that the user sees. They share one string, since a matrix has
 * millions of them.
 */
public final class Row {
  private final int number;
  private final String texts;

  /** ends[c] is where cell c ends in {@link #texts}. */
  private final int[] ends;

  private final BitSet numbers;

  /**
   * A row with these cells.
   *
   * @param number its line or row in the file, from 1
   * @param numbers the columns that the file stores as numbers, written here with a decimal point
   */
  public Row(int number, List<String> cells, BitSet numbers) {
    this.number = number;
    this.numbers = (BitSet) numbers.clone();
    texts = String.join("", cells);
    ends = new int[cells.size()];
    for (int column = 0; column < ends.length; column++)
      ends[column] = start(column) + cells.get(column).length();
  }

  /** The row's line or row in the file, from 1. */
  public int number() {
    return number;
  }

  /** How many cells there are. Rows of one sheet may differ in this. */
  public int size() {
    return ends.length;
  }

  /** A cell's text; empty past the end of the row. */
  public String text(int column) {
    return column < ends.length ? texts.substring(start(column), ends[column]) : "";
  }

  /** The text of every cell. */
  public List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  /** Whether the file stores the cell as a number, so that no locale has shaped its text. */
  public boolean isNumber(int column) {
    return numbers.get(column);
  }

  /** This row with one cell typed anew. */
  public Row with(int column, String text) {
    List<String> cells =
        IntStream.range(0, Math.max(size(), column + 1))
            .mapToObj(at -> at == column ? text : text(at))
            .toList();
    BitSet stillNumbers = (BitSet) numbers.clone();
    stillNumbers.clear(column);
    return new Row(number, cells, stillNumbers);
  }

  private int start(int column) {
    return column == 0 ? 0 : ends[column - 1];
  }
}
