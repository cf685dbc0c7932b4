package org.rootgap.geo.layer;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A background for the map, in Web Mercator. Nothing may change its shapes or pixels. */
public sealed interface Layer {
  /** What the layer covers. */
  Rectangle2D bounds();

  /**
   * Reads a GeoJSON or a GeoTIFF file, told apart by content.
   *
   * @throws IOException with a sentence that names the file and the cause
   */
  static Layer read(Path file) throws IOException {
    try {
      return isTiff(file) ? GeoTiffFile.read(file) : GeoJsonFile.read(file);
    } catch (NoSuchFileException missing) {
      throw new IOException(file + ": There is no such file", missing);
    } catch (IOException | IllegalArgumentException unreadable) {
      throw new IOException(file + ": " + unreadable.getMessage(), unreadable);
    }
  }

  private static boolean isTiff(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      int first = in.read();
      return (first == 'I' || first == 'M') && in.read() == first;
    }
  }

  /** Areas, lines and points. */
  record Vector(List<Feature> features, Rectangle2D bounds) implements Layer {}

  /** An image with north up, which fills its bounds. */
  record Raster(BufferedImage image, Rectangle2D bounds) implements Layer {}

  /** One polygon with its holes, one line, or one point as a path of a single place. */
  record Feature(Kind kind, Path2D path, Rectangle2D bounds) {}

  /** How a feature is drawn. */
  enum Kind {
    AREA,
    LINE,
    POINT
  }
}
