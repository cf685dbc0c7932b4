package org.rootgap.render.map;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** Knows, to a few points, which parts of a picture are already taken. */
final class FreeSpace {
  private static final double CELL = 2;

  private final Rectangle2D picture;
  private final BitSet[] rows;

  FreeSpace(double width, double height) {
    picture = new Rectangle2D.Double(0, 0, width, height);
    rows = new BitSet[cell(height) + 1];
    for (int row = 0; row < rows.length; row++) rows[row] = new BitSet();
  }

  /** Whether the box is wholly in the picture, and touches nothing that is taken. */
  boolean has(Rectangle2D box) {
    if (!picture.contains(box)) return false;
    for (int row = cell(box.getMinY()); row <= cell(box.getMaxY()); row++) {
      int taken = rows[row].nextSetBit(cell(box.getMinX()));
      if (taken >= 0 && taken <= cell(box.getMaxX())) return false;
    }
    return true;
  }

  void take(Rectangle2D box) {
    Rectangle2D inside = box.createIntersection(picture);
    if (inside.isEmpty()) return;
    for (int row = cell(inside.getMinY()); row <= cell(inside.getMaxY()); row++) {
      rows[row].set(cell(inside.getMinX()), cell(inside.getMaxX()) + 1);
    }
  }

  void take(Line2D line) {
    double dx = line.getX2() - line.getX1();
    double dy = line.getY2() - line.getY1();
    // Zoomed in, most of a line is far outside: walk only the shares of it that are inside.
    double left = -line.getX1() / dx;
    double right = (picture.getWidth() - line.getX1()) / dx;
    double top = -line.getY1() / dy;
    double bottom = (picture.getHeight() - line.getY1()) / dy;
    double first = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
    double last = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
    double step = CELL / Math.max(Math.abs(dx), Math.abs(dy));
    for (double share = first; share < last; share += step) {
      double x = line.getX1() + share * dx;
      double y = line.getY1() + share * dy;
      if (picture.contains(x, y)) rows[cell(y)].set(cell(x));
    }
  }

  private static int cell(double place) {
    return (int) (place / CELL);
  }
}
