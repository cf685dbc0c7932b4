package org.rootgap.model.solve;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rootgap.model.Plan;

/**
 * The process that a worker solves for. A solver that has one searches no tree of its own: it
 * answers tasks until it is stopped, and its result means nothing.
 */
@FunctionalInterface
public interface Coordinator {
  /**
   * Hears that the solver is ready.
   *
   * @param threads how many tasks it works on at once
   * @param plans takes the plans of others, and checks them
   * @param tasks takes a task from {@link Workers.Seat#ask}, and does not block
   */
  void serve(int threads, Consumer<Plan> plans, Function<byte[], CompletableFuture<byte[]>> tasks);
}
