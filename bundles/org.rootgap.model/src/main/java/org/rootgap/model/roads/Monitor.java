package org.rootgap.model.roads;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.rootgap.model.solve.StopSignal;

/**
 * Watches a long step. Any thread may call its parts, and they must not block.
 *
 * @param progress takes the step's name and the share of it that is done, from 0 to 1
 * @param warnings takes sentences that the user should see
 */
public record Monitor(
    ObjDoubleConsumer<String> progress, Consumer<String> warnings, StopSignal stop) {
  /** Nobody watches. */
  public static final Monitor NONE = new Monitor((step, share) -> {}, sentence -> {}, () -> false);

  /**
   * Reports how far a step has come.
   *
   * @throws CancellationException if the signal is raised
   */
  public void reached(String step, double share) {
    checkStop();
    progress.accept(step, share);
  }

  /** Throws {@link CancellationException} if the signal is raised. */
  public void checkStop() {
    if (stop.raised()) throw new CancellationException();
  }
}
