package org.rootgap.ui.editor.sheet;

import java.util.function.ToDoubleBiFunction;
import org.rootgap.model.MatrixTravel;

/** Gets at the tables of a matrix, to make a changed one. */
final class Matrices {
  private Matrices() {}

  static double[][] copy(MatrixTravel matrix, ToDoubleBiFunction<Integer, Integer> entry) {
    double[][] table = new double[matrix.ids().size()][matrix.ids().size()];
    for (int row = 0; row < table.length; row++) {
      for (int column = 0; column < table.length; column++)
        table[row][column] = entry.applyAsDouble(row, column);
    }
    return table;
  }
}
