package org.rootgap.render.schedule;

import java.util.Optional;
import org.rootgap.model.check.RouteReport;
import org.rootgap.model.check.Visit;

/**
 * A line of the schedule: a whole route, or one of its stops.
 *
 * @param number the route's index in the plan
 * @param stop the stop's index in the route, or {@link #WHOLE}
 * @param top where the row starts, below the first
 */
record Row(int number, RouteReport route, int stop, double top) {
  static final int WHOLE = -1;

  static double height(int stop) {
    return stop == WHOLE ? 24 : 17;
  }

  double height() {
    return height(stop);
  }

  Optional<Visit> visit() {
    return stop == WHOLE ? Optional.empty() : Optional.of(route.visits().get(stop));
  }

  /** When the vehicle sets off for a stop; for one past the last, when it sets off home. */
  double leavesFor(int index) {
    return index == 0 ? route.departure() : route.visits().get(index - 1).departure();
  }
}
