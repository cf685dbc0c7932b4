package org.rootgap.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;

/**
 * Overwrites an image's pixels in place, on GTK. SWT makes every new image there by converting
 * pixel after pixel, which takes longer than painting the map did. Its Cairo binding exists on that
 * platform alone, so it is reached by reflection; wherever that fails, callers make a new image.
 */
final class CairoPixels {
  private static final String CAIRO = "org.eclipse.swt.internal.cairo.Cairo";
  private static final String MEMORY = "org.eclipse.swt.internal.C";

  private CairoPixels() {}

  /**
   * Copies rows of RGB pixels into an opaque image of just that size, and tells whether it could.
   */
  static boolean overwrite(Image image, int[] pixels, int width) {
    if (!SWT.getPlatform().equals("gtk")) return false;
    try {
      long surface = Image.class.getField("surface").getLong(image);
      boolean fits =
          call("cairo_image_surface_get_stride", surface).equals(Integer.BYTES * width)
              && call("cairo_image_surface_get_height", surface).equals(pixels.length / width);
      if (!fits) return false;
      call("cairo_surface_flush", surface);
      Object address = call("cairo_image_surface_get_data", surface);
      internal(MEMORY)
          .getMethod("memmove", long.class, int[].class, long.class)
          .invoke(null, address, pixels, (long) Integer.BYTES * pixels.length);
      call("cairo_surface_mark_dirty", surface);
      return true;
    } catch (ReflectiveOperationException otherBinding) {
      return false;
    }
  }

  private static Object call(String function, long surface) throws ReflectiveOperationException {
    return internal(CAIRO).getMethod(function, long.class).invoke(null, surface);
  }

  private static Class<?> internal(String name) throws ClassNotFoundException {
    return Image.class.getClassLoader().loadClass(name);
  }
}
