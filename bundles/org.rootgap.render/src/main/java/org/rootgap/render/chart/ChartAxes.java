package org.rootgap.render.chart;

/**
 * How the chart is scaled.
 *
 * @param byIteration whether it runs against iterations, and not time
 * @param logarithmic whether that axis is logarithmic
 * @param everyCost whether the cost axis holds even the first, poor plans and bounds, and the gap
 *     is linear; otherwise costs are seen close up, and the gap is logarithmic
 */
public record ChartAxes(boolean byIteration, boolean logarithmic, boolean everyCost) {
  /** Against linear time, close up. */
  public static final ChartAxes USUAL = new ChartAxes(false, false, false);

  /** Where a time or an iteration lies along the axis. */
  double place(double progress) {
    return logarithmic ? Math.log10(Math.max(byIteration ? 1 : 1e-3, progress)) : progress;
  }

  /** The time or iteration at a place along the axis. */
  double progress(double place) {
    return logarithmic ? Math.pow(10, place) : place;
  }
}
