package org.rootgap.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.rootgap.core.Catalogue;

/** The process: its streams, its clock, Ctrl-C and its exit. */
public final class Main {
  /** When the launcher started, in milliseconds of the epoch: time limits count from then. */
  private static final String STARTED = "rootgap.started";

  /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
  private static final String TERMINAL = "rootgap.terminal";

  /** After Ctrl-C, how long the command has to write its result before the process goes anyway. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] arguments) {
    long spentMillis =
        Math.max(0, System.currentTimeMillis() - Long.getLong(STARTED, Long.MAX_VALUE));
    Terminal terminal =
        new Terminal(
            stream(FileDescriptor.out),
            stream(FileDescriptor.err),
            Boolean.getBoolean(TERMINAL),
            Duration.ofMillis(spentMillis));
    if (arguments.length > 0 && arguments[0].equals("solve")) preloadWhileParsing();
    Thread onSignal = new Thread(() -> terminal.interrupt(PATIENCE), "signal");
    Runtime.getRuntime().addShutdownHook(onSignal);
    int code = Cli.execute(terminal, arguments);
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException signalled) {
      // The shutdown that the signal began would exit with the signal's code, not the result's.
      Runtime.getRuntime().halt(code);
    }
    System.exit(code);
  }

  /** Parsing the arguments takes about as long as reading the registry and loading an LP engine. */
  private static void preloadWhileParsing() {
    // The command meets the same failure, if there is one, and reports it.
    Thread thread =
        new Thread(new FutureTask<>(() -> Catalogue.installed().preload(), null), "preload");
    thread.setDaemon(true);
    thread.start();
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
  }
}
