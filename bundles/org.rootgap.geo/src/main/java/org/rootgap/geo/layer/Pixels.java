package org.rootgap.geo.layer;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.OptionalDouble;

/** Turns a raster's samples into colours: photographs as they are, measurements as greys. */
final class Pixels {
  private static final int OPAQUE = 0xff000000;

  private final Raster samples;
  private final OptionalDouble noData;

  /** The bands that become red, green and blue. */
  private final int[] bands;

  private double least = 0;
  private double most = 255;

  private Pixels(Raster samples, OptionalDouble noData) {
    this.samples = samples;
    this.noData = noData;
    bands = samples.getNumBands() >= 3 ? new int[] {0, 1, 2} : new int[] {0, 0, 0};
  }

  static BufferedImage toColours(BufferedImage source, OptionalDouble noData) {
    Pixels pixels = new Pixels(source.getRaster(), noData);
    boolean palette = source.getColorModel() instanceof IndexColorModel;
    if (!palette && source.getRaster().getTransferType() != DataBuffer.TYPE_BYTE) pixels.stretch();
    Raster alpha = source.getAlphaRaster();
    BufferedImage colours =
        new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < source.getHeight(); y++) {
      for (int x = 0; x < source.getWidth(); x++) {
        if (pixels.isMissing(x, y) || alpha != null && alpha.getSample(x, y, 0) == 0) continue;
        colours.setRGB(x, y, palette ? source.getRGB(x, y) : pixels.colour(x, y));
      }
    }
    return colours;
  }

  /** Heights and sensor readings have no natural white, so their own range sets it. */
  private void stretch() {
    least = Double.POSITIVE_INFINITY;
    most = Double.NEGATIVE_INFINITY;
    for (int y = 0; y < samples.getHeight(); y++) {
      for (int x = 0; x < samples.getWidth(); x++) {
        if (isMissing(x, y)) continue;
        for (int band : bands) {
          least = Math.min(least, samples.getSampleDouble(x, y, band));
          most = Math.max(most, samples.getSampleDouble(x, y, band));
        }
      }
    }
  }

  private boolean isMissing(int x, int y) {
    for (int band : bands) {
      double sample = samples.getSampleDouble(x, y, band);
      boolean marked = noData.isPresent() && (float) sample == (float) noData.getAsDouble();
      if (Double.isFinite(sample) && !marked) return false;
    }
    return true;
  }

  private int colour(int x, int y) {
    int rgb = 0;
    for (int band : bands) {
      double share = (samples.getSampleDouble(x, y, band) - least) / (most - least);
      rgb = rgb << 8 | (int) Math.round(255 * share);
    }
    return OPAQUE | rgb;
  }
}
