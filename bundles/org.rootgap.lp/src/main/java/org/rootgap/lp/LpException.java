package org.rootgap.lp;

/** An engine could not load, or broke down. */
public final class LpException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** With a sentence for the user. */
  public LpException(String message) {
    super(message);
  }

  /** With a sentence for the user, and what lay behind it. */
  public LpException(String message, Throwable cause) {
    super(message, cause);
  }
}
