package org.rootgap.solver.bcp.work;

import org.rootgap.solver.search.Search;

/** Counts work, in units of about a nanosecond; polls the stop signal and keeps to a budget. */
public final class Meter {
  private static final long WORK_BETWEEN_POLLS = 1 << 20;

  private final Search search;
  private long work;
  private long nextPoll;
  private long limit = Long.MAX_VALUE;

  /** A meter for one thread. */
  public Meter(Search search) {
    this.search = search;
  }

  /** All the work so far. */
  public long work() {
    return work;
  }

  /** From now on {@link TooHeavy} is thrown after so much more work. */
  public void allow(long budget) {
    limit = budget > Long.MAX_VALUE - work ? Long.MAX_VALUE : work + budget;
  }

  /** Counts work. */
  public void add(long units) {
    work += units;
    if (work > limit) throw new TooHeavy();
    if (work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      search.checkStop();
    }
  }

  /** A meter for a part of the work, which another thread may do. */
  Meter forPart() {
    return new Meter(search);
  }

  /** Lets a part use what is left of this budget. */
  void lendTo(Meter part) {
    part.work = 0;
    part.nextPoll = WORK_BETWEEN_POLLS;
    part.limit = limit - work;
  }
}
