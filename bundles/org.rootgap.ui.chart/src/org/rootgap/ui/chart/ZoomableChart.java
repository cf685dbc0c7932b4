package org.rootgap.ui.chart;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.rootgap.render.chart.BoundChart;
import org.rootgap.render.chart.Span;
import org.rootgap.ui.canvas.PaintedCanvas;

/**
 * A chart on a canvas. The wheel zooms at the pointer, or pans with Shift; a drag zooms to what it
 * covers; a double click shows the whole run again.
 */
final class ZoomableChart {
  private static final double ZOOM_STEP = 1.3;
  private static final double PAN_STEP = 0.15;
  private static final int LEAST_DRAG = 6;

  private final PaintedCanvas canvas;
  private final IAction zoomOut =
      new Action("Whole Run") {
        @Override
        public void run() {
          zoomTo(Optional.empty());
        }
      };
  private Optional<Span> zoom = Optional.empty();
  private OptionalInt dragStart = OptionalInt.empty();
  private BoundChart chart;

  ZoomableChart(PaintedCanvas canvas) {
    this.canvas = canvas;
    zoomOut.setToolTipText("Undo the zoom. To zoom in, turn the wheel or drag across the chart.");
    zoomOut.setEnabled(false);
    canvas.addListener(SWT.MouseVerticalWheel, this::turn);
    canvas.addListener(SWT.MouseHorizontalWheel, this::pan);
    canvas.addListener(SWT.MouseDoubleClick, event -> zoomOut.run());
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, event -> dragStart.ifPresent(x -> drag(x, event.x)));
    canvas.addListener(SWT.MouseUp, event -> dragStart.ifPresent(x -> release(x, event.x)));
  }

  IAction zoomOut() {
    return zoomOut;
  }

  void show(BoundChart next) {
    chart = next.zoomedTo(zoom);
    canvas.show(chart);
  }

  /** The next chart has another horizontal axis. */
  void forgetZoom() {
    zoom = Optional.empty();
    zoomOut.setEnabled(false);
  }

  private void turn(Event event) {
    if ((event.stateMask & SWT.SHIFT) != 0) {
      pan(event);
      return;
    }
    event.doit = false;
    Span plotted = plotted();
    double kept = Math.pow(ZOOM_STEP, -Integer.signum(event.count));
    zoomBetween(
        event.x + kept * (plotted.from() - event.x), event.x + kept * (plotted.to() - event.x));
  }

  private void pan(Event event) {
    event.doit = false;
    if (zoom.isEmpty()) return;
    double shift = -PAN_STEP * Integer.signum(event.count);
    Span plotted = plotted();
    zoomBetween(plotted.at(shift), plotted.at(1 + shift));
  }

  private void press(Event event) {
    if (event.button == 1) dragStart = OptionalInt.of(event.x);
  }

  private void drag(int from, int to) {
    int height = canvas.getClientArea().height;
    canvas.setBand(
        Optional.of(new Rectangle(Math.min(from, to), -1, Math.abs(to - from), height + 1)));
  }

  private void release(int from, int to) {
    dragStart = OptionalInt.empty();
    canvas.setBand(Optional.empty());
    if (Math.abs(to - from) >= LEAST_DRAG) zoomBetween(Math.min(from, to), Math.max(from, to));
  }

  private Span plotted() {
    Rectangle area = canvas.getClientArea();
    return chart.plotted(area.width, area.height);
  }

  private void zoomBetween(double left, double right) {
    Rectangle area = canvas.getClientArea();
    zoomTo(chart.partBetween(left, right, area.width, area.height));
  }

  private void zoomTo(Optional<Span> part) {
    zoom = part;
    zoomOut.setEnabled(part.isPresent());
    show(chart);
  }
}
