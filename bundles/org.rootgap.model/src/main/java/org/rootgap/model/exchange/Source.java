package org.rootgap.model.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The content of a file that is being read. This is the one place where bytes become text. */
public final class Source {
  /** Files past this size are refused. A full matrix of 5,000 stops takes half of it. */
  public static final int MAX_BYTES = 256 << 20;

  private static final int START_BYTES = 256 << 10;
  private static final int CHUNK_BYTES = 1 << 16;

  private final String name;
  private final byte[] bytes;

  /** Null unless the user named one. */
  private final Charset codePage;

  private String text;
  private String start;

  /** Content under the name that messages should use. The array is not copied. */
  public Source(String name, byte[] bytes) {
    this(name, bytes, null);
  }

  private Source(String name, byte[] bytes, Charset codePage) {
    this.name = name;
    this.bytes = bytes;
    this.codePage = codePage;
  }

  /** Reads a file, or a pipe, to its end. */
  public static Source of(Path file) throws FileException {
    String name = file.toString();
    if (Files.isDirectory(file)) throw new FileException(name, "this is a folder, not a file");
    try {
      if (!Files.isRegularFile(file)) return of(name, Files.newInputStream(file));
      if (Files.size(file) > MAX_BYTES) throw tooLarge(name);
      return new Source(name, Files.readAllBytes(file));
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }

  /** Reads and closes what has no size until it ends, such as a pipe or a packed file. */
  public static Source of(String name, InputStream stream) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    int size = 0;
    try (InputStream in = stream) {
      for (byte[] chunk; (chunk = in.readNBytes(CHUNK_BYTES)).length > 0; chunks.add(chunk)) {
        size += chunk.length;
        if (size > MAX_BYTES) throw tooLarge(name);
      }
    }
    ByteBuffer all = ByteBuffer.allocate(size);
    chunks.forEach(all::put);
    return new Source(name, all.array());
  }

  /** The file's name as the user gave it. */
  public String name() {
    return name;
  }

  /** The name without its folders and its extension. */
  public String stem() {
    String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    int dot = file.lastIndexOf('.');
    return dot > 0 ? file.substring(0, dot) : file;
  }

  /** The content, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * The content as text: UTF-8, UTF-16 or UTF-32 with or without a mark, or failing those, the
   * Windows code page 1252.
   */
  public String text() {
    if (text == null) text = decode(bytes.length);
    return text;
  }

  /** The first 256 KB as text: enough to tell a format by, however large the file is. */
  public String start() {
    if (start == null) start = bytes.length <= START_BYTES ? text() : decode(START_BYTES);
    return start;
  }

  /** The content for a scan that needs only its ASCII, and no copy of it as text. */
  public Reader reader() {
    int mark = at(0) == 0xEF && at(1) == 0xBB ? 3 : 0;
    InputStream in = new ByteArrayInputStream(bytes, mark, bytes.length - mark);
    return wideCharset().isPresent()
        ? new StringReader(text())
        : new InputStreamReader(in, StandardCharsets.ISO_8859_1);
  }

  /** The same content, read in this code page unless it is Unicode throughout. */
  public Source inCodePage(Charset other) {
    return new Source(name, bytes, other);
  }

  /** Whether the text can be read without knowing a code page. */
  public boolean isUnicode() {
    return wideCharset().isPresent()
        || Arrays.equals(
            new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes);
  }

  /** A fault of the whole file. */
  public FileException fault(String cause) {
    return new FileException(name, cause);
  }

  /** A fault on a line, counted from 1. */
  public FileException fault(long line, String cause) {
    return new FileException(name, line, cause);
  }

  private static FileException tooLarge(String name) {
    return new FileException(
        name, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
  }

  private String decode(int length) {
    Optional<Charset> wide = wideCharset();
    String decoded = new String(bytes, 0, length, wide.orElse(StandardCharsets.UTF_8));
    if (wide.isEmpty() && decoded.indexOf('\uFFFD') >= 0)
      decoded = codePage == null ? utf8OrWindows(length) : new String(bytes, 0, length, codePage);
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  private Optional<Charset> wideCharset() {
    if (at(0) == 0 && at(1) == 0 && at(3) > 0) return Optional.of(Charset.forName("UTF-32BE"));
    if (at(0) > 0 && at(2) == 0 && at(3) == 0) return Optional.of(Charset.forName("UTF-32LE"));
    if (at(0) == 0 || at(0) == 0xFE && at(1) == 0xFF) return Optional.of(StandardCharsets.UTF_16BE);
    if (at(1) == 0 || at(0) == 0xFF && at(1) == 0xFE) return Optional.of(StandardCharsets.UTF_16LE);
    return Optional.empty();
  }

  /** Byte by byte, so that one stray byte does not garble the rest of a UTF-8 file. */
  private String utf8OrWindows(int length) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
    CharBuffer out = CharBuffer.allocate(length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  private int at(int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }
}
