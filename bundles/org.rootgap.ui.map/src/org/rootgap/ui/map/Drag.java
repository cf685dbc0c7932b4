package org.rootgap.ui.map;

/** What a pressed button does as the pointer moves. Nothing is edited before the drop. */
interface Drag {
  void moveTo(int x, int y);

  /** The button was let go where the pointer last moved to. */
  void drop();
}
