package org.rootgap.geo.layer;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.rootgap.geo.WebMercator;
import org.rootgap.geo.internal.Reprojection;
import org.rootgap.model.Point;

/**
 * Redraws a placed image in Web Mercator. Reprojecting is slow, so it is done exactly every few
 * pixels of a row and interpolated between them.
 */
final class Warp {
  private static final int EXACT_EVERY = 32;
  private static final int PROBES = 16;
  private static final int SHORTEST_SIDE = 512;

  private final BufferedImage source;
  private final AffineTransform pixelToWorld;
  private final AffineTransform worldToPixel;
  private final Reprojection reprojection;

  Warp(BufferedImage source, AffineTransform pixelToWorld, Reprojection reprojection)
      throws NoninvertibleTransformException {
    this.source = source;
    this.pixelToWorld = pixelToWorld;
    this.reprojection = reprojection;
    worldToPixel = pixelToWorld.createInverse();
  }

  Layer.Raster toWebMercator() {
    Rectangle2D bounds = bounds();
    int side = Math.max(SHORTEST_SIDE, Math.max(source.getWidth(), source.getHeight()));
    double pixel = Math.max(bounds.getWidth(), bounds.getHeight()) / side;
    int width = (int) Math.ceil(bounds.getWidth() / pixel);
    int height = (int) Math.ceil(bounds.getHeight() / pixel);
    BufferedImage target = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    double across = bounds.getWidth() / width;
    for (int y = 0; y < height; y++) {
      double north = bounds.getMaxY() - (y + 0.5) * bounds.getHeight() / height;
      for (int start = 0; start < width; start += EXACT_EVERY) {
        int count = Math.min(EXACT_EVERY, width - start);
        Point2D first = sourcePixel(bounds.getMinX() + (start + 0.5) * across, north);
        Point2D last = sourcePixel(bounds.getMinX() + (start + count - 0.5) * across, north);
        for (int step = 0; step < count; step++) {
          double share = step / Math.max(1.0, count - 1);
          target.setRGB(start + step, y, colourBetween(first, last, share));
        }
      }
    }
    return new Layer.Raster(target, bounds);
  }

  private int colourBetween(Point2D first, Point2D last, double share) {
    double x = first.getX() + share * (last.getX() - first.getX());
    double y = first.getY() + share * (last.getY() - first.getY());
    boolean inside = x >= 0 && y >= 0 && x < source.getWidth() && y < source.getHeight();
    return inside ? source.getRGB((int) x, (int) y) : 0;
  }

  private Point2D sourcePixel(double east, double north) {
    double latitude = WebMercator.toDegrees(new Point(0, north)).y();
    return reprojection
        .fromDegrees(new Point(east / WebMercator.WORLD * 360, latitude))
        .map(world -> worldToPixel.transform(new Point2D.Double(world.x(), world.y()), null))
        .orElse(new Point2D.Double(Double.NaN, Double.NaN));
  }

  private Rectangle2D bounds() {
    List<Point> probes = new ArrayList<>();
    for (double row = 0; row <= PROBES; row++) {
      for (double column = 0; column <= PROBES; column++) {
        Point2D world =
            new Point2D.Double(
                source.getWidth() * column / PROBES, source.getHeight() * row / PROBES);
        pixelToWorld.transform(world, world);
        reprojection
            .toDegrees(new Point(world.getX(), world.getY()))
            .map(WebMercator::project)
            .ifPresent(probes::add);
      }
    }
    if (probes.isEmpty()) throw new IllegalArgumentException("The image is not on the globe");
    Rectangle2D bounds = new Rectangle2D.Double(probes.get(0).x(), probes.get(0).y(), 0, 0);
    probes.forEach(probe -> bounds.add(probe.x(), probe.y()));
    return bounds;
  }
}
