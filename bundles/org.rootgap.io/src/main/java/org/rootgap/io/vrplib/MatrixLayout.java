package org.rootgap.io.vrplib;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.rootgap.io.text.Words;
import org.rootgap.model.exchange.FileException;

/**
 * TSPLIB's nine ways to list a matrix. A triangle is symmetric, so listing it by columns is listing
 * the other triangle by rows.
 */
enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  LOWER_ROW(true, false, false),
  UPPER_ROW(false, false, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_COL(false, false, true),
  UPPER_COL(true, false, false),
  LOWER_DIAG_COL(false, true, true),
  UPPER_DIAG_COL(true, true, false);

  private final boolean beforeDiagonal;
  private final boolean diagonal;
  private final boolean afterDiagonal;

  MatrixLayout(boolean beforeDiagonal, boolean diagonal, boolean afterDiagonal) {
    this.beforeDiagonal = beforeDiagonal;
    this.diagonal = diagonal;
    this.afterDiagonal = afterDiagonal;
  }

  static MatrixLayout of(Entry format) throws FileException {
    for (MatrixLayout layout : values()) {
      if (layout.name().equals(format.word())) return layout;
    }
    throw format.unsupported(
        "one of " + Arrays.stream(values()).map(Enum::name).collect(Collectors.joining(", ")));
  }

  double[][] read(Entry section, int size) throws FileException {
    long triangle = (long) size * (size - 1) / 2;
    long expected =
        (beforeDiagonal ? triangle : 0) + (diagonal ? size : 0) + (afterDiagonal ? triangle : 0);
    long found = Words.count(section.rows());
    if (found != expected) {
      throw section
          .lastLine()
          .fault(
              section.keyword()
                  + " has "
                  + found
                  + " numbers, and a "
                  + this
                  + " of "
                  + size
                  + " nodes needs "
                  + expected);
    }
    double[][] matrix = new double[size][size];
    Words words = new Words(section.rows());
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (!(column < row ? beforeDiagonal : column > row ? afterDiagonal : diagonal)) continue;
        matrix[row][column] = words.nextLeg(row == column);
        if (this != FULL_MATRIX) matrix[column][row] = matrix[row][column];
      }
    }
    return matrix;
  }
}
