package org.rootgap.ui.files;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Writes files one at a time and in order, so that an older state never lands on a newer one. */
final class WriteQueue {
  private static final Executor THREAD =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "Rootgap file writer");
            thread.setDaemon(true);
            return thread;
          });

  private WriteQueue() {}

  /** Work on files. */
  interface Task<T> {
    T run() throws IOException;
  }

  static <T> CompletableFuture<T> submit(Task<T> task) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return task.run();
          } catch (IOException failure) {
            throw new CompletionException(failure);
          }
        },
        THREAD);
  }
}
