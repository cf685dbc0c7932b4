package org.rootgap.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.rootgap.core.RefusalException;
import org.rootgap.model.exchange.FileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Parses the arguments and runs a command. Whatever goes wrong becomes one line and a code. */
@Command(
    name = "rootgap",
    mixinStandardHelpOptions = true,
    description = "Finds vehicle routes and proves them optimal.",
    customSynopsis = {
      "rootgap [open FILE...]    the workbench",
      "   or: rootgap COMMAND [--help]  a command, which needs no display"
    })
public final class Cli {
  private static final int HELP_WIDTH = 100;

  static {
    // Picocli would search every jar for Groovy, and load converters that no option uses.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
  }

  private Cli() {}

  /** Runs the command that the arguments name, and returns its exit code. */
  public static int execute(Terminal terminal, String... arguments) {
    try {
      int code = parser(terminal, arguments).execute(arguments);
      if (!terminal.out().checkError()) return code;
      terminal.error("standard output could not be written");
      return ExitCode.FAILED;
    } catch (OutOfMemoryError e) {
      return report(terminal, e);
    }
  }

  private static CommandLine parser(Terminal terminal, String[] arguments) {
    CommandLine parser = new CommandLine(new Cli());
    Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(terminal));
    commands.put("check", () -> new CheckCommand(terminal));
    commands.put("convert", () -> new ConvertCommand(terminal));
    commands.put("samples", () -> new SamplesCommand(terminal));
    commands.put("multipliers", () -> new MultipliersCommand(terminal));
    commands.put("cluster", () -> new ClusterCommand(terminal));
    commands.put("worker", () -> new WorkerCommand(terminal));
    // Reading a command's annotations is slow, so only that of the one that is named is read.
    if (arguments.length > 0 && commands.containsKey(arguments[0]))
      commands.keySet().retainAll(Set.of(arguments[0]));
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    String version =
        "Rootgap "
            + Objects.requireNonNullElse(
                Cli.class.getPackage().getImplementationVersion(), "(not packaged)");
    parser.getCommandSpec().version(version);
    parser.getSubcommands().values().forEach(command -> command.getCommandSpec().version(version));
    return parser
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 4)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, unused) -> reportUsage(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> report(terminal, e));
  }

  private static int reportUsage(Terminal terminal, ParameterException e) {
    terminal.error(
        e.getMessage()
            + " (see \""
            + e.getCommandLine().getCommandSpec().qualifiedName()
            + " --help\")");
    return ExitCode.BAD_INPUT;
  }

  private static int report(Terminal terminal, Throwable e) {
    if (e instanceof ExecutionException) return report(terminal, e.getCause());
    if (e instanceof FileException || e instanceof RefusalException) {
      terminal.error(e.getMessage());
      return ExitCode.BAD_INPUT;
    }
    terminal.error(
        e instanceof OutOfMemoryError
            ? "out of memory; allow more with --memory"
            : "internal error: " + e);
    return ExitCode.FAILED;
  }
}
