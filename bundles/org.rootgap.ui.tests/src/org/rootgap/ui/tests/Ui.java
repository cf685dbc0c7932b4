package org.rootgap.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Reaches the UI thread from a test, which runs beside it, and waits for what should happen. */
final class Ui {
  static final Display DISPLAY = PlatformUI.getWorkbench().getDisplay();

  /** Only a failing test waits this long, so it can allow for a very busy machine. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private static final Duration POLL = Duration.ofMillis(20);

  private Ui() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The UI thread gets to this only when it has handled all events that were posted before. */
  static <T> T get(Supplier<T> value) {
    return DISPLAY.syncCall(value::get);
  }

  static void run(Runnable action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  static void await(String what, BooleanSupplier condition) {
    find(what, () -> Optional.of(true).filter(ignored -> condition.getAsBoolean()));
  }

  static <T> void awaitEqual(T expected, Supplier<T> actual) {
    poll(
        () -> "<" + expected + ">, but it is <" + get(actual) + ">",
        () -> Optional.of(true).filter(ignored -> Objects.equals(expected, actual.get())));
  }

  static <T> T find(String what, Supplier<Optional<T>> search) {
    return poll(() -> what, search);
  }

  private static <T> T poll(Supplier<String> what, Supplier<Optional<T>> search) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < deadline) {
      Optional<T> found = get(search);
      if (found.isPresent()) return found.get();
      LockSupport.parkNanos(POLL.toNanos());
    }
    return fail("Gave up waiting for " + what.get() + ". On screen: " + get(Screen::sentences));
  }
}
