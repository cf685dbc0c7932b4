package org.rootgap.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A real process that can be part of a cluster. Its output goes to files. */
final class Program implements AutoCloseable {
  private static final Path OPTIONS =
      Page.ROOT.resolve("features/org.rootgap.cluster.feature/cluster.options");
  private static final String LISTENING = "0A";

  private final Process process;
  private final Path out;
  private final Path err;

  Program(Path folder, Class<?> main, List<String> arguments) throws IOException {
    out = Files.createTempFile(folder, "out", "");
    err = Files.createTempFile(folder, "err", "");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("@" + OPTIONS, "-Xmx400m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Waits until standard error has these words so many times. The test's timeout ends the wait. */
  void awaitSaying(String words, int times) throws IOException, InterruptedException {
    while (Files.readString(err).lines().filter(line -> line.contains(words)).count() < times) {
      assertThat(process.isAlive() || Files.readString(err).contains(words))
          .as("%s in %s", words, Files.readString(err))
          .isTrue();
      Thread.sleep(50);
    }
  }

  Shell.Outcome outcome() throws IOException, InterruptedException {
    return new Shell.Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  /** As Ctrl-C does. */
  Shell.Outcome stop() throws IOException, InterruptedException {
    process.destroy();
    return outcome();
  }

  /** As "kill -9" does. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** The addresses of its listening TCP sockets and all its UDP sockets, as Linux writes them. */
  List<String> openPorts() throws IOException {
    Path own = Path.of("/proc", Long.toString(process.pid()));
    Set<String> sockets = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(own.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) sockets.add(targetOf(descriptor));
    }
    List<String> ports = new ArrayList<>();
    for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path file = own.resolve("net").resolve(table);
      for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
        String[] cells = line.strip().split(" +");
        boolean open = table.startsWith("udp") || cells[3].equals(LISTENING);
        if (open && sockets.contains("socket:[" + cells[9] + "]"))
          ports.add(cells[1].replace("0000000000000000FFFF0000", ""));
      }
    }
    return ports;
  }

  @Override
  public void close() {
    kill();
  }

  private static String targetOf(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
