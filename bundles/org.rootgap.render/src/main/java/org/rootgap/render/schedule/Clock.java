package org.rootgap.render.schedule;

/** The time axis: the times from first to last lie between left and right. */
record Clock(double first, double last, double left, double right) {
  /** A time out of range, such as "never", lies at the edge. */
  double x(double time) {
    return left + (right - left) * Math.max(0, Math.min(1, (time - first) / (last - first)));
  }

  double timePerPoint() {
    return (last - first) / (right - left);
  }
}
