package org.rootgap.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.rootgap.model.solve.Workers;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;

/**
 * Sends parts of one node's work to idle workers, where {@link NodeSolver#runErrand} answers them.
 * With no cluster, or with none of its workers idle, it sends nothing.
 */
public final class Errands {
  /** A worker that takes longer may be stuck, and the sender does the work itself. */
  private static final long PATIENCE_NANOSECONDS = TimeUnit.SECONDS.toNanos(60);

  private final Search search;
  private final long signature;

  /** Errands in terms of the form of the problem that has this signature. */
  public Errands(Search search, long signature) {
    this.search = search;
    this.signature = signature;
  }

  /** An errand that is under way. */
  public interface Errand {
    /** Waits for the answer; absent if the worker has failed. */
    Optional<Decoder> await();
  }

  /** Waits, for a few seconds at most, until the workers that are running have had time to join. */
  public void awaitWorkers() {
    while (search.options().workers().filter(Workers::areGathering).isPresent()) {
      search.checkStop();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SearchTree.IDLE_MILLISECONDS));
    }
  }

  /** Sends the first requests, each to a different worker, for as many as are idle. */
  public List<Errand> send(List<Consumer<Encoder>> requests) {
    List<Errand> sent = new ArrayList<>();
    for (Workers.Seat seat :
        search.options().workers().map(all -> all.reserve(requests.size())).orElse(List.of())) {
      Consumer<Encoder> request = requests.get(sent.size());
      CompletableFuture<byte[]> answer =
          seat.ask(
                  Encoder.bytesOf(
                      out -> request.accept(Assignment.writeHeading(signature, true, out))))
              .whenComplete(
                  (done, failure) -> {
                    if (failure != null) seat.dismiss(describe(failure));
                    seat.release();
                  });
      sent.add(() -> await(answer));
    }
    return sent;
  }

  static String describe(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }

  private Optional<Decoder> await(CompletableFuture<byte[]> answer) {
    for (long began = System.nanoTime(); System.nanoTime() - began < PATIENCE_NANOSECONDS; ) {
      try {
        return Optional.of(
            new Decoder(answer.get(SearchTree.IDLE_MILLISECONDS, TimeUnit.MILLISECONDS)));
      } catch (TimeoutException stillWorking) {
        search.checkStop();
      } catch (ExecutionException failed) {
        break;
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new Stopped();
      }
    }
    return Optional.empty();
  }
}
