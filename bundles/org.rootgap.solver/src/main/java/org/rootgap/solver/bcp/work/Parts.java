package org.rootgap.solver.bcp.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.rootgap.solver.search.Team;

/**
 * Divides one thread's steps into parts, each with its own meter, that idle threads can take. It
 * runs one step at a time.
 */
public final class Parts {
  /** The most parts of one step. */
  public static final int MOST = 16;

  /** One part of a step. */
  @FunctionalInterface
  public interface Task {
    /** Parts count from 0. */
    void run(int part, Meter meter);
  }

  /** The work on some of a step's items. */
  @FunctionalInterface
  public interface RangeTask<T> {
    /** From the first item up to, and not including, the end. */
    T run(int first, int end, Meter meter);
  }

  private final Team team;
  private final Meter meter;
  private final long workToShare;
  private final Meter[] meters = new Meter[MOST];

  /**
   * @param meter that of the thread
   * @param workToShare a step that takes less work is not worth dividing
   */
  public Parts(Team team, Meter meter, long workToShare) {
    this.team = team;
    this.meter = meter;
    this.workToShare = workToShare;
    Arrays.setAll(meters, part -> meter.forPart());
  }

  /** The meter of the thread. */
  public Meter meter() {
    return meter;
  }

  /** Divides a range of items, and returns the results of its parts in order. */
  public <T> List<T> overRange(int first, int end, long workPerItem, RangeTask<T> task) {
    long items = end - first;
    int count = countFor(items * workPerItem);
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    run(
        count,
        meter,
        (part, own) -> {
          int from = first + (int) (items * part / count);
          int to = first + (int) (items * (part + 1) / count);
          results.set(part, task.run(from, to, own));
        });
    return results;
  }

  /** For steps within a part of this one's steps. */
  public Parts nested() {
    return new Parts(team, meter, workToShare);
  }

  /** A power of two. More parts than threads even out their loads. */
  public int countFor(long expectedWork) {
    int threads = 1 + team.idleThreads();
    return threads == 1 || expectedWork < workToShare
        ? 1
        : Math.min(MOST, Integer.highestOneBit(2 * threads));
  }

  /** Runs so many parts, and books their work to the given meter. */
  public void run(int count, Meter booked, Task task) {
    if (count == 1) {
      task.run(0, booked);
      return;
    }
    for (int part = 0; part < count; part++) booked.lendTo(meters[part]);
    team.share(count, part -> task.run(part, meters[part]));
    long work = 0;
    for (int part = 0; part < count; part++) work += meters[part].work();
    booked.add(work);
  }
}
