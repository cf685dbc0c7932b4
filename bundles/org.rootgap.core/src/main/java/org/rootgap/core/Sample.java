package org.rootgap.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.rootgap.model.exchange.Source;

/**
 * An instance that comes with Rootgap. All of them are invented.
 *
 * @param id what follows {@code sample:} where a file's name would stand
 */
public record Sample(String id, String title, String description) {
  private static final String PREFIX = "sample:";
  private static final String FOLDER = "/samples/";

  /** The samples; the first is the one to show a newcomer. */
  public static List<Sample> all() {
    return new Source("index", resource("index.tsv"))
        .text()
        .lines()
        .map(line -> line.split("\t"))
        .map(fields -> new Sample(fields[0], fields[1], fields[2]))
        .toList();
  }

  /** The sample that an argument such as {@code sample:bakery} names. */
  public static Optional<Sample> named(String argument) {
    if (!argument.startsWith(PREFIX)) return Optional.empty();
    return all().stream().filter(sample -> sample.argument().equals(argument)).findFirst();
  }

  /** What stands for this sample on the command line. */
  public String argument() {
    return PREFIX + id;
  }

  /** The content, for {@link Documents#open(Source)}. */
  public Source source() {
    boolean isTable = Sample.class.getResource(FOLDER + id + ".csv") != null;
    return isTable
        ? new Source(title + ".csv", resource(id + ".csv"))
        : new Source(argument(), resource(id + ".rootgap"));
  }

  private static byte[] resource(String name) {
    try (InputStream in = Sample.class.getResourceAsStream(FOLDER + name)) {
      if (in == null) throw new IOException("There is no sample file " + name);
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
