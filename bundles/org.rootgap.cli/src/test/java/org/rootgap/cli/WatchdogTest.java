package org.rootgap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private final PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
  private final Terminal terminal = new Terminal(nowhere, nowhere, false, Duration.ZERO);
  private final Semaphore stop = new Semaphore(0);

  @Test
  void givesUpOnWorkThatIgnoresTheLimit() throws ExecutionException, InterruptedException {
    AtomicBoolean asked = new AtomicBoolean();
    Watchdog watchdog = new Watchdog(terminal, Optional.of(Duration.ZERO));
    assertThat(watchdog.await(this::waitForStop, () -> asked.set(true), () -> {})).isEmpty();
    assertThat(asked).isTrue();
    stop.release();
  }

  @Test
  void anInterruptStopsWorkThatHasNoLimit() throws ExecutionException, InterruptedException {
    Watchdog watchdog = new Watchdog(terminal, Optional.empty());
    assertThat(
            watchdog.await(
                this::waitForStop, stop::release, () -> terminal.interrupt(Duration.ZERO)))
        .contains("stopped");
  }

  private String waitForStop() throws InterruptedException {
    stop.acquire();
    return "stopped";
  }
}
