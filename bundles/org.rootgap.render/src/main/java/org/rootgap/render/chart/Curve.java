package org.rootgap.render.chart;

import org.rootgap.model.exchange.Trace;

/**
 * A run as the chart shows it.
 *
 * @param seconds how long it has lasted: its lines go on until then
 */
public record Curve(String name, Trace trace, double seconds) {
  /** A run that ends with its last event. */
  public static Curve of(String name, Trace trace) {
    return new Curve(name, trace, 0);
  }
}
