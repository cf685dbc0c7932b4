package org.rootgap.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Documents;
import org.rootgap.core.RefusalException;
import org.rootgap.model.exchange.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code convert}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Writes an instance in another format, or says what that format cannot hold.")
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private Input input;

  @Parameters(index = "1", paramLabel = "OUT", description = "Its extension names the format.")
  private Path target;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException, RefusalException {
    Documents documents = new Documents(Catalogue.installed());
    documents.save(target, input.read(documents, terminal)).forEach(terminal::warn);
    return ExitCode.OK;
  }
}
