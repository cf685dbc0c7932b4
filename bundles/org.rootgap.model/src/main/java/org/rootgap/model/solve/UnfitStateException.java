package org.rootgap.model.solve;

/** A saved state is whole, but to go on from it here could give a wrong proof. */
public final class UnfitStateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** With the end of a sentence that starts with "the checkpoint". */
  public UnfitStateException(String why) {
    super(why);
  }
}
