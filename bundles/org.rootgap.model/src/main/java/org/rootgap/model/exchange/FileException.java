package org.rootgap.model.exchange;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A file cannot be read or written. The message is for the user: it names the place and the cause.
 */
public final class FileException extends IOException {
  private static final long serialVersionUID = 1L;

  /** A fault of the file as a whole. */
  public FileException(String file, String fault) {
    super(file + ": " + fault);
  }

  /** A fault on a line, counted from 1. */
  public FileException(String file, long line, String fault) {
    super(file + ", line " + line + ": " + fault);
  }

  /** A fault that the operating system or an exporter reported, put into words. */
  public FileException(String file, IOException cause) {
    super(file + ": " + inWords(cause), cause);
  }

  private static String inWords(IOException cause) {
    if (cause instanceof NoSuchFileException) return "there is no such file or folder";
    if (cause instanceof AccessDeniedException) return "permission is denied";
    if (cause instanceof FileSystemException system && system.getReason() != null)
      return system.getReason();
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }
}
