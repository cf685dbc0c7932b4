package org.rootgap.render.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.rootgap.render.Theme;

/** Draws smooth shapes and text in a theme. Text measures the same on every device. */
public record Pen(Graphics2D graphics, Theme theme) {
  public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  public static final Font BODY = SMALL.deriveFont(12f);
  public static final Font STRONG = SMALL.deriveFont(Font.BOLD);
  public static final Font TITLE = SMALL.deriveFont(Font.BOLD, 19f);

  private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  /** Which part of a text lies at its x. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** Sets the graphics up for smooth drawing at exact places. */
  public Pen {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  /** Lets a part draw in a box of its own, whose corner is the origin and whose edges clip. */
  public void within(Rectangle2D box, Consumer<Pen> part) {
    if (box.isEmpty()) return;
    AffineTransform transform = graphics.getTransform();
    Shape clip = graphics.getClip();
    graphics.clip(box);
    graphics.translate(box.getX(), box.getY());
    part.accept(this);
    graphics.setTransform(transform);
    graphics.setClip(clip);
  }

  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  public void stroke(Shape shape, Color colour, double width) {
    graphics.setColor(colour);
    graphics.setStroke(solid(width));
    graphics.draw(shape);
  }

  public void line(double x1, double y1, double x2, double y2, Color colour, double width) {
    stroke(new Line2D.Double(x1, y1, x2, y2), colour, width);
  }

  public void dashes(Shape shape, Color colour, double width) {
    graphics.setColor(colour);
    graphics.setStroke(dashed(width));
    graphics.draw(shape);
  }

  /** A nearly opaque plate, on which text can be read over a busy map. */
  public void plate(Rectangle2D box) {
    fill(rounded(box, 6), fade(theme.paper(), 0.93));
  }

  /** White or near black, whichever reads better on a colour. */
  public static Color legibleOn(Color colour) {
    double luma = 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
    return luma > 130 ? Theme.LIGHT.ink() : Color.WHITE;
  }

  /** Draws one line of text, whose middle is at the height y. */
  public void text(String text, double x, double y, Font font, Color colour, Align align) {
    if (text.isEmpty()) return;
    String shown = printable(text);
    double left = align == Align.LEFT ? x : x - width(shown, font) * align.ordinal() / 2;
    double baseline = y + 0.36 * font.getSize2D();
    graphics.setColor(colour);
    if (isComplex(shown)) {
      // Only a layout joins and orders such letters, and not every file format would make one.
      AffineTransform place = AffineTransform.getTranslateInstance(left, baseline);
      graphics.fill(new TextLayout(shown, font, MEASURE).getOutline(place));
    } else {
      graphics.setFont(font);
      graphics.drawString(shown, (float) left, (float) baseline);
    }
  }

  public static double width(String text, Font font) {
    return font.getStringBounds(printable(text), MEASURE).getWidth();
  }

  /** The text, or as much of its start as fits with an ellipsis. */
  public static String shorten(String text, Font font, double width) {
    if (width(text, font) <= width) return text;
    int fitting = 0;
    while (fitting < text.length()) {
      int next = text.offsetByCodePoints(fitting, 1);
      if (width(text.substring(0, next) + "…", font) > width) break;
      fitting = next;
    }
    return fitting == 0 ? "" : text.substring(0, fitting).stripTrailing() + "…";
  }

  /** The text in lines that fit, broken between words. */
  public static List<String> wrap(String text, Font font, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ")) {
      if (!line.isEmpty() && width(line + " " + word, font) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }

  public static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  public static BasicStroke dashed(double width) {
    float[] pattern = {5, 3.5f};
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  public static Color fade(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  public static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  public static Rectangle2D box(double x, double y, double width, double height) {
    return new Rectangle2D.Double(x, y, width, height);
  }

  public static Shape rounded(Rectangle2D box, double corner) {
    return new RoundRectangle2D.Double(
        box.getX(), box.getY(), box.getWidth(), box.getHeight(), corner, corner);
  }

  private static boolean isComplex(String text) {
    return Font.textRequiresLayout(text.toCharArray(), 0, text.length());
  }

  /** Names come from people's files, and may hold what neither a font nor XML can. */
  private static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
