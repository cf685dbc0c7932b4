package org.rootgap.model.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The content of a file that is being read. This is the one place where bytes become text. */
public final class Source {
  /** Files past this size are refused. A full matrix of 5,000 stops takes half of it. */
  public static final int MAX_BYTES = 256 << 20;

  private final String name;
  private final byte[] bytes;
  private String text;

  /** Content under the name that messages should use. The array is not copied. */
  public Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Reads a file, or a pipe, to its end. */
  public static Source of(Path file) throws FileException {
    String name = file.toString();
    if (Files.isDirectory(file)) throw new FileException(name, "this is a folder, not a file");
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= MAX_BYTES) {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length <= MAX_BYTES) return new Source(name, bytes);
      }
    } catch (IOException e) {
      throw new FileException(name, e);
    }
    throw new FileException(
        name, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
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
    if (text == null) {
      String decoded = decode();
      text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }
    return text;
  }

  /** A fault of the whole file. */
  public FileException fault(String cause) {
    return new FileException(name, cause);
  }

  /** A fault on a line, counted from 1. */
  public FileException fault(long line, String cause) {
    return new FileException(name, line, cause);
  }

  private String decode() {
    if (at(0) == 0 && at(1) == 0 && at(3) > 0)
      return new String(bytes, Charset.forName("UTF-32BE"));
    if (at(0) > 0 && at(2) == 0 && at(3) == 0)
      return new String(bytes, Charset.forName("UTF-32LE"));
    if (at(0) == 0 || at(0) == 0xFE && at(1) == 0xFF)
      return new String(bytes, StandardCharsets.UTF_16BE);
    if (at(1) == 0 || at(0) == 0xFF && at(1) == 0xFE)
      return new String(bytes, StandardCharsets.UTF_16LE);
    return utf8OrWindows();
  }

  /** Byte by byte, so that one stray byte does not garble the rest of a UTF-8 file. */
  private String utf8OrWindows() {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  private int at(int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }
}
