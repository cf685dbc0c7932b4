package org.rootgap.roads;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.rootgap.model.roads.Monitor;

/**
 * Looks an extract over before GraphHopper reads it. That reader would allocate the sizes that a
 * block claims, unpack without end, and fetch a document type.
 */
final class Extract {
  private static final String STEP = "Checking the extract";
  private static final long MOST_BYTES = 4L << 30;

  /** The limits of the PBF format itself. */
  private static final int MOST_HEADER_BYTES = 64 << 10;

  private static final int MOST_BLOCK_BYTES = 32 << 20;

  /** Real extracts unpack to 10 or 20 times their size. */
  private static final int MOST_GROWTH = 100;

  private static final long ALWAYS_UNPACKED = 16 << 20;
  private static final Pattern XML_START =
      Pattern.compile("\\uFEFF?(<\\?xml[^<>]*\\?>)?\\s*<osm[\\s>/]");

  private Extract() {}

  /** Throws, with the cause in words, unless the file is fit to be read. */
  static void check(Path file, Monitor monitor) throws IOException {
    long size = Files.size(file);
    if (size > MOST_BYTES)
      throw new IOException("an extract may have 4 GB; cut out a smaller area");
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(2);
      int magic = in.read() << 8 | in.read();
      in.reset();
      if (magic == 0) {
        checkBlocks(new DataInputStream(in), size, monitor);
      } else if (magic == 0x1f8b) {
        checkXml(new GZIPInputStream(in, 1 << 16), size, monitor);
      } else {
        checkXml(in, size, monitor);
        if (!file.toString().endsWith(".osm"))
          throw new IOException("the name of an extract in XML must end in .osm");
      }
    } catch (EOFException e) {
      throw new IOException("the file is cut short", e);
    }
  }

  private static void checkBlocks(DataInputStream in, long size, Monitor monitor)
      throws IOException {
    for (long at = 0; at < size; ) {
      monitor.reached(STEP, (double) at / size);
      byte[] header = bytes(in, claimed(in.readInt(), MOST_HEADER_BYTES, at));
      int packed = Fileformat.BlobHeader.parseFrom(header).getDatasize();
      byte[] block = bytes(in, claimed(packed, MOST_BLOCK_BYTES, at));
      claimed(Fileformat.Blob.parseFrom(block).getRawSize(), MOST_BLOCK_BYTES, at);
      at += Integer.BYTES + header.length + block.length;
    }
  }

  private static int claimed(int bytes, int most, long at) throws IOException {
    if (bytes >= 0 && bytes <= most) return bytes;
    throw new IOException("the block at byte " + at + " claims a size that the format forbids");
  }

  private static byte[] bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) throw new EOFException();
    return bytes;
  }

  private static void checkXml(InputStream bytes, long size, Monitor monitor) throws IOException {
    try (Reader in = new InputStreamReader(bytes, StandardCharsets.UTF_8.newDecoder())) {
      char[] buffer = new char[1 << 16];
      int count = in.read(buffer);
      checkStart(new String(buffer, 0, Math.max(0, count)));
      for (long room = Math.max(ALWAYS_UNPACKED, MOST_GROWTH * size);
          count >= 0;
          count = in.read(buffer)) {
        monitor.checkStop();
        room -= count;
        if (room < 0)
          throw new IOException("it unpacks to over " + MOST_GROWTH + " times its size");
      }
    } catch (CharacterCodingException e) {
      throw new IOException("this is no OpenStreetMap extract in UTF-8 or PBF", e);
    }
  }

  private static void checkStart(String start) throws IOException {
    if (XML_START.matcher(start).lookingAt()) return;
    throw new IOException(
        start.contains("<osm")
            ? "nothing but the XML declaration may stand before <osm>"
            : "this is no OpenStreetMap extract (.osm.pbf, .osm or .osm.gz)");
  }
}
