package org.rootgap.ui.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;

/** The latest painted frame, as an SWT image. */
final class FrameImage {
  /** Blue, green, red and a spare byte: the order of an RGB integer's bytes, the lowest first. */
  private static final PaletteData BGRX = new PaletteData(0xff00, 0xff0000, 0xff000000);

  private Image image;
  private Frame madeFor;
  private int zoomAskedFor;

  /** Copies a frame's pixels. */
  void take(Frame frame, BufferedImage painted) {
    int[] pixels = ((DataBufferInt) painted.getRaster().getDataBuffer()).getData();
    boolean reusable = image != null && frame.hasTheSizeOf(madeFor);
    if (reusable && CairoPixels.overwrite(image, pixels, painted.getWidth())) return;
    byte[] bytes = new byte[Integer.BYTES * pixels.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
    ImageData data = new ImageData(painted.getWidth(), painted.getHeight(), 32, BGRX, 4, bytes);
    ImageDataProvider provider =
        zoom -> {
          zoomAskedFor = Math.max(zoomAskedFor, zoom);
          if (zoom == frame.zoom()) return data;
          return data.scaledTo(frame.pixelsAcross(zoom), frame.pixelsDown(zoom));
        };
    dispose();
    zoomAskedFor = 0;
    madeFor = frame;
    image = new Image(Display.getCurrent(), provider);
  }

  void draw(GC gc) {
    if (image != null) gc.drawImage(image, 0, 0);
  }

  /** The screen's density, which SWT tells only by the zooms at which it asks for an image. */
  int screenZoom() {
    if (zoomAskedFor > 0) return zoomAskedFor;
    return madeFor == null ? 100 : madeFor.zoom();
  }

  void dispose() {
    if (image != null) image.dispose();
  }
}
