package org.rootgap.core;

import org.rootgap.model.exchange.FileException;

/** What was asked for cannot be done. The message tells the user why. */
public final class RefusalException extends Exception {
  private static final long serialVersionUID = 1L;

  /** With a sentence for the user. */
  public RefusalException(String message) {
    super(message);
  }

  /** For the fault of a file that the request names. */
  RefusalException(FileException cause) {
    super(cause.getMessage(), cause);
  }
}
