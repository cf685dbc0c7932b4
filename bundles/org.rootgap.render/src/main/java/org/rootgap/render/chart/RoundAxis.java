package org.rootgap.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.rootgap.render.Figures;
import org.rootgap.render.Theme;
import org.rootgap.render.internal.Pen;
import org.rootgap.render.internal.Ticks;

/** An axis labelled with round numbers, also where its values are logarithms. */
final class RoundAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  private final boolean logarithmic;
  private final String unit;
  private double leastStep;
  private boolean floorIsZero;

  RoundAxis(Span span, boolean logarithmic, String unit, Theme theme) {
    this.logarithmic = logarithmic;
    this.unit = unit;
    setRange(span.from(), span.to());
    setTickLabelFont(Pen.SMALL);
    setTickLabelPaint(theme.faint());
    setTickMarksVisible(false);
    setAxisLineVisible(false);
  }

  /** Keeps ticks off fractions, for what is counted. */
  void wholeNumbersOnly() {
    leastStep = 1;
  }

  /** Labels the foot of a logarithmic axis as zero, which has no place of its own on one. */
  void labelFloorAsZero() {
    floorIsZero = logarithmic;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room = across ? area.getWidth() / 62 : area.getHeight() / 21;
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    if (floorIsZero) ticks.add(new NumberTick(getLowerBound(), "0" + unit, anchor, anchor, 0));
    double lowest =
        floorIsZero
            ? getLowerBound() + 0.6 * getRange().getLength() / room
            : Double.NEGATIVE_INFINITY;
    for (double value :
        logarithmic ? decades(room) : evenly(getLowerBound(), getUpperBound(), room)) {
      double place = logarithmic ? Math.log10(value) : value;
      if (place < lowest) continue;
      ticks.add(new NumberTick(place, Figures.exact(value) + unit, anchor, anchor, 0));
    }
    return ticks;
  }

  private double[] evenly(double least, double most, double room) {
    return Ticks.between(least, most, Math.max(leastStep, (most - least) / Math.max(2, room)));
  }

  private double[] decades(double room) {
    double least = Math.pow(10, getLowerBound());
    double most = Math.pow(10, getUpperBound());
    double decades = getRange().getLength();
    if (decades < 0.7) return evenly(least, most, room / 2);
    double[] multiples = room > 3.3 * decades ? new double[] {1, 2, 5} : new double[] {1};
    int stride = (int) Math.ceil(decades / Math.max(1, 1.4 * room));
    double first = stride * Math.floor(getLowerBound() / stride);
    return DoubleStream.iterate(first, power -> power <= getUpperBound(), power -> power + stride)
        .flatMap(power -> DoubleStream.of(multiples).map(times -> times * Math.pow(10, power)))
        .filter(value -> least <= value && value <= most)
        .toArray();
  }
}
