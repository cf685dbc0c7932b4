package org.rootgap.ui.session;

import java.util.List;
import java.util.Optional;
import org.rootgap.model.exchange.RunRecord;

/** Where a solve reports to, and where the chart and the status line find it. */
public interface Solves {
  /** The run that is still at work. */
  Optional<Run> live();

  /** The run that the chart shows. */
  Optional<Run> shown();

  /** Adds and shows a live run of the problem as it is now. */
  Run begin();

  /** Takes a live run's progress. */
  void advance(Run run, Progress now);

  /** Takes a live run's result. */
  void end(Run run, RunRecord record);

  /** Drops runs for good. */
  void forget(List<Run> runs);
}
