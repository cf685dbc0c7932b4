package org.rootgap.io.vrplib;

import org.rootgap.io.text.Line;
import org.rootgap.model.exchange.FileException;

/**
 * The ids of a file's nodes or vehicles: consecutive whole numbers.
 *
 * @param statedBy the keyword that gives their count
 */
record Ids(int first, int count, Keyword statedBy) {
  String at(int index) {
    return Integer.toString(first + index);
  }

  int indexOf(Line line, String id) throws FileException {
    int index = line.count(id, "an id") - first;
    if (index < 0 || index >= count) {
      throw line.fault(
          "id "
              + id
              + " is outside "
              + first
              + " to "
              + at(count - 1)
              + ", as "
              + statedBy
              + " is "
              + count);
    }
    return index;
  }
}
