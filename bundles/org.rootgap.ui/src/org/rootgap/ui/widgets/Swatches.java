package org.rootgap.ui.widgets;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.rootgap.ui.canvas.Colours;

/** Dots in the colours that routes and curves are drawn in. */
public final class Swatches {
  private static final int SIZE = 16;
  private static final double RADIUS = 5;

  private Swatches() {}

  /** The shared dot for the route or curve with this index. */
  public static Image of(int index) {
    int rgb = Colours.theme().route(index).getRGB() & 0xFFFFFF;
    String key = "org.rootgap.ui/swatch/" + rgb;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.get(key) == null) {
      ImageDataProvider dot = zoom -> dot(rgb, zoom / 100.0);
      images.put(key, new Image(Display.getCurrent(), dot));
    }
    return images.get(key);
  }

  private static ImageData dot(int rgb, double scale) {
    int side = (int) Math.round(SIZE * scale);
    ImageData data = new ImageData(side, side, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        double inside =
            RADIUS * scale + 0.5 - Math.hypot(x + 0.5 - side / 2.0, y + 0.5 - side / 2.0);
        data.setPixel(x, y, rgb);
        data.setAlpha(x, y, (int) (255 * Math.max(0, Math.min(1, inside))));
      }
    }
    return data;
  }
}
