package org.rootgap.io.partition;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.rootgap.io.text.Line;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;

/** Reads an MPS file, plain or gzipped, whose problem is one of set partitioning. */
public final class MpsImporter implements Importer {
  private static final int LINES_TO_RECOGNISE = 200;

  @Override
  public boolean recognises(Source source) {
    return isGzipped(source)
        || Line.first(LINES_TO_RECOGNISE, source).stream()
            .filter(line -> !MpsReader.isComment(line))
            .limit(6)
            .anyMatch(line -> line.text().equals("ROWS"));
  }

  @Override
  public Project read(Source source, Consumer<String> warnings) throws FileException {
    Source plain = isGzipped(source) ? unpacked(source) : source;
    if (isGzipped(plain) || !recognises(plain))
      throw source.fault("only MPS is read from a gzipped file: unpack this one first");
    return new Project(new MpsReader(plain, warnings).read());
  }

  private static boolean isGzipped(Source source) {
    byte[] bytes = source.bytes();
    return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private static Source unpacked(Source source) throws FileException {
    try {
      return Source.of(
          source.name(), new GZIPInputStream(new ByteArrayInputStream(source.bytes())));
    } catch (FileException tooLarge) {
      throw source.fault(
          "unpacked, the file is larger than the limit of " + (Source.MAX_BYTES >> 20) + " MB");
    } catch (IOException e) {
      throw source.fault("the gzipped data is damaged or cut short");
    }
  }
}
