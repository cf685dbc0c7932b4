package org.rootgap.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs work on a thread of its own and gives up on it soon after the time limit or Ctrl-C, so that
 * the process ends on time even if a solver is stuck in native code.
 */
final class Watchdog {
  /** What the work gets after it has been asked to end. The rest of two seconds is for output. */
  private static final Duration GRACE = Duration.ofMillis(800);

  private static final long TICK_MILLIS = 50;

  /** Searches recurse, and a thread's default stack is small. */
  private static final long STACK_BYTES = 64L << 20;

  private final Terminal terminal;
  private Optional<Duration> deadline;

  Watchdog(Terminal terminal, Optional<Duration> timeLimit) {
    this.terminal = terminal;
    deadline = timeLimit;
  }

  /**
   * The work's result, or empty if it overran.
   *
   * @param stop asks the work to end
   * @param tick called many times a second while waiting
   */
  <T> Optional<T> await(Callable<T> work, Runnable stop, Runnable tick)
      throws ExecutionException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "rootgap-run", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    while (true) {
      try {
        return Optional.of(task.get(TICK_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillWorking) {
        if (terminal.interrupted() && !past(Duration.ZERO))
          deadline = Optional.of(terminal.elapsed());
        if (past(Duration.ZERO)) stop.run();
        if (past(GRACE)) return Optional.empty();
        tick.run();
      }
    }
  }

  private boolean past(Duration margin) {
    return deadline.isPresent() && terminal.elapsed().compareTo(deadline.get().plus(margin)) >= 0;
  }
}
