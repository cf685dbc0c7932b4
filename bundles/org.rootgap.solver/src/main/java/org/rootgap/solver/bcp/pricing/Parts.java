package org.rootgap.solver.bcp.pricing;

import java.util.Arrays;
import org.rootgap.solver.search.Team;

/** Divides a step of labelling into parts, each with its own meter, that idle threads can take. */
final class Parts {
  static final int MOST = 16;

  /** One part of a step. */
  @FunctionalInterface
  interface Task {
    void run(int part, Meter meter);
  }

  private final Team team;
  private final Meter[] meters = new Meter[MOST];

  Parts(Team team, Meter model) {
    this.team = team;
    Arrays.setAll(meters, part -> model.forPart());
  }

  /** Runs so many parts, and books their work to the meter. */
  void run(int count, Meter meter, Task task) {
    if (count == 1) {
      task.run(0, meter);
      return;
    }
    for (int part = 0; part < count; part++) meter.lendTo(meters[part]);
    team.share(count, part -> task.run(part, meters[part]));
    long work = 0;
    for (int part = 0; part < count; part++) work += meters[part].work();
    meter.add(work);
  }
}
