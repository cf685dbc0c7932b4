package org.rootgap.geo.layer;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.rootgap.geo.internal.GeoTools;
import org.rootgap.geo.internal.Reprojection;

/** Reads a GeoTIFF file's first image with its place on the globe. */
final class GeoTiffFile {
  /** A larger image is thinned to this many pixels a side, which bounds its memory. */
  private static final int LONGEST_SIDE = 4096;

  private GeoTiffFile() {}

  static Layer read(Path file) throws IOException {
    return GeoTools.call(
        () -> {
          ImageIO.scanForPlugins();
          ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
          try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            return read(reader);
          } catch (NotPlaced notPlaced) {
            throw notPlaced;
          } catch (IOException | RuntimeException broken) {
            throw new IOException("This TIFF file is damaged, or of a kind we cannot read", broken);
          } finally {
            reader.dispose();
          }
        });
  }

  private static Layer read(ImageReader reader) throws IOException {
    GeoTiffIIOMetadataDecoder tags = new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0));
    Reprojection reprojection;
    AffineTransform pixelToWorld;
    try {
      Hints eastFirst = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
      CoordinateReferenceSystem system =
          new GeoTiffMetadata2CRSAdapter(eastFirst).createCoordinateSystem(tags);
      reprojection = Reprojection.of(system, "of this file");
      pixelToWorld =
          new AffineTransform((AffineTransform) GeoTiffMetadata2CRSAdapter.getRasterToModel(tags));
    } catch (Exception missing) {
      throw new NotPlaced(missing);
    }
    // GeoTools counts from a pixel's centre, and images from its corner.
    pixelToWorld.translate(-0.5, -0.5);
    int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE + 1;
    pixelToWorld.scale(step, step);
    ImageReadParam thinned = reader.getDefaultReadParam();
    thinned.setSourceSubsampling(step, step, 0, 0);
    OptionalDouble noData =
        tags.hasNoData() ? OptionalDouble.of(tags.getNoData()) : OptionalDouble.empty();
    BufferedImage image = Pixels.toColours(reader.read(0, thinned), noData);
    try {
      return new Warp(image, pixelToWorld, reprojection).toWebMercator();
    } catch (NoninvertibleTransformException | IllegalArgumentException nowhere) {
      throw new NotPlaced(nowhere);
    }
  }

  private static final class NotPlaced extends IOException {
    private static final long serialVersionUID = 1;

    NotPlaced(Exception cause) {
      super("This TIFF file does not say where on the globe it lies: export it as GeoTIFF", cause);
    }
  }
}
