package org.rootgap.render.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.rootgap.render.internal.Pen;

/**
 * Paints thousands of dots as pixels. Smoothing a circle is slow, so each size and colour is
 * painted once, and then copied to the nearest pixel.
 */
final class Stamps implements AutoCloseable {
  /** Radii are rounded to this part of a point. */
  private static final double STEP = 0.125;

  private final Pen pen;
  private final AffineTransform toPixels;
  private final Map<Kind, BufferedImage> made = new HashMap<>();

  private record Kind(int steps, Color colour) {}

  /** Takes the pen over until closed. */
  Stamps(Pen pen) {
    this.pen = pen;
    toPixels = pen.graphics().getTransform();
    pen.graphics().setTransform(new AffineTransform());
  }

  /**
   * Whether the pen's owner has asked for speed, as an image of pixels does and a drawing does not.
   */
  static boolean suit(Pen pen) {
    Object wish = pen.graphics().getRenderingHint(RenderingHints.KEY_RENDERING);
    return wish == RenderingHints.VALUE_RENDER_SPEED;
  }

  void stamp(double x, double y, double radius, Color colour) {
    BufferedImage dot =
        made.computeIfAbsent(new Kind((int) Math.round(radius / STEP), colour), this::make);
    double left = toPixels.getTranslateX() + x * toPixels.getScaleX() - dot.getWidth() / 2.0;
    double top = toPixels.getTranslateY() + y * toPixels.getScaleY() - dot.getHeight() / 2.0;
    pen.graphics().drawImage(dot, (int) Math.round(left), (int) Math.round(top), null);
  }

  @Override
  public void close() {
    pen.graphics().setTransform(toPixels);
  }

  private BufferedImage make(Kind kind) {
    double radius = kind.steps() * STEP;
    double scale = toPixels.getScaleX();
    int side = (int) Math.ceil(2 * (radius + SitePainter.rim(radius)) * scale);
    BufferedImage dot = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = dot.createGraphics();
    graphics.scale(scale, scale);
    double middle = side / scale / 2;
    SitePainter.paintDot(new Pen(graphics, pen.theme()), middle, middle, radius, kind.colour());
    graphics.dispose();
    return dot;
  }
}
