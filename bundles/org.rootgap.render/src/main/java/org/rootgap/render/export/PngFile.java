package org.rootgap.render.export;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes PNG, without the temporary file that Image I/O would make. */
final class PngFile {
  private PngFile() {}

  /** Writes the image, and leaves the stream open. */
  static void write(RenderedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
      if (!ImageIO.write(image, "png", buffered)) {
        throw new IOException("This Java runtime cannot write PNG images");
      }
    }
  }
}
