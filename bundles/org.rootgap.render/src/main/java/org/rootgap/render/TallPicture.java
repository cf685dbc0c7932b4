package org.rootgap.render;

/** A picture of rows, which scrolls where they do not all fit. */
public interface TallPicture extends Picture {
  /** The height that shows every row. */
  double preferredHeight();

  /** This picture with so many points of its rows hidden at the top. */
  TallPicture scrolledTo(double top);
}
