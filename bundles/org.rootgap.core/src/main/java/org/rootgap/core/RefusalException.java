package org.rootgap.core;

/** What was asked for cannot be done. The message tells the user why. */
public final class RefusalException extends Exception {
  private static final long serialVersionUID = 1L;

  /** With a sentence for the user. */
  public RefusalException(String message) {
    super(message);
  }
}
