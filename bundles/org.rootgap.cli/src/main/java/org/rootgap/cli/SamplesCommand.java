package org.rootgap.cli;

import java.util.concurrent.Callable;
import org.rootgap.core.Sample;
import picocli.CommandLine.Command;

/** The command {@code samples}. */
@Command(
    mixinStandardHelpOptions = true,
    description = "Lists the samples, whose names can stand for a file in any command.")
final class SamplesCommand implements Callable<Integer> {
  private final Terminal terminal;

  SamplesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    for (Sample sample : Sample.all())
      terminal.out().printf("%-20s%s%n", sample.argument(), sample.description());
    return ExitCode.OK;
  }
}
