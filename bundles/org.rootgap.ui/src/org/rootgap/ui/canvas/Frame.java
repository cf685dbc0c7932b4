package org.rootgap.ui.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.rootgap.render.Picture;
import org.rootgap.render.Theme;

/**
 * A picture to paint at one size.
 *
 * @param zoom pixels for a hundred points
 */
record Frame(Picture picture, int width, int height, int zoom, Theme theme) {
  /** Blue, green, red and a spare byte: what GTK and Windows take without converting. */
  private static final PaletteData NATIVE = new PaletteData(0xff00, 0xff0000, 0xff000000);

  int pixels(int points, int atZoom) {
    return Math.max(1, Math.round(points * atZoom / 100f));
  }

  /** An image to paint this frame in: the last one, if it has the right size. */
  BufferedImage surface(BufferedImage last) {
    int across = pixels(width, zoom);
    int down = pixels(height, zoom);
    boolean fits = last != null && last.getWidth() == across && last.getHeight() == down;
    return fits ? last : new BufferedImage(across, down, BufferedImage.TYPE_INT_RGB);
  }

  ImageData paint(BufferedImage surface) {
    picture.paint(surface, zoom / 100.0, theme);
    int[] pixels = ((DataBufferInt) surface.getRaster().getDataBuffer()).getData();
    byte[] bytes = new byte[Integer.BYTES * pixels.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
    return new ImageData(surface.getWidth(), surface.getHeight(), 32, NATIVE, 4, bytes);
  }

  Frame showing(Picture other) {
    return new Frame(other, width, height, zoom, theme);
  }
}
