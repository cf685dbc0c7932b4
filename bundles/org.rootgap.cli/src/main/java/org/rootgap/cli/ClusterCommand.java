package org.rootgap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Clusters;
import org.rootgap.model.exchange.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code cluster}. */
@Command(
    mixinStandardHelpOptions = true,
    description = "Writes a cluster file: the hosts, the ports and fresh keys.")
final class ClusterCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "Where to write. An earlier cluster file is replaced.")
  private Path file;

  @Parameters(
      index = "1..*",
      paramLabel = "HOST",
      description = "The machines on which a solve may be started. Default: this one, on loopback.")
  private List<String> hosts = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = Values.Positive.class,
      description = "A solve listens on this port and the next. Default: two that are free here.")
  private Integer port;

  ClusterCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileException {
    new Clusters(Catalogue.installed())
        .writeFile(file, hosts, port == null ? OptionalInt.empty() : OptionalInt.of(port));
    terminal.out().println("Wrote " + file + ". It holds the cluster's keys, so keep it private.");
    terminal.out().println("Start each worker with: rootgap worker --cluster " + file);
    return ExitCode.OK;
  }
}
