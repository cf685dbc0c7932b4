package org.rootgap.ui.canvas;

import org.rootgap.render.Picture;
import org.rootgap.render.Theme;

/**
 * A picture to paint at one size, in points.
 *
 * @param zoom pixels for a hundred points
 */
record Frame(Picture picture, int width, int height, int zoom, Theme theme) {
  int pixelsAcross(int atZoom) {
    return Math.max(1, Math.round(width * atZoom / 100f));
  }

  int pixelsDown(int atZoom) {
    return Math.max(1, Math.round(height * atZoom / 100f));
  }

  boolean hasTheSizeOf(Frame other) {
    return width == other.width && height == other.height && zoom == other.zoom;
  }
}
