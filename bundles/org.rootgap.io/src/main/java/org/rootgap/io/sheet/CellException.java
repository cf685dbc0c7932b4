package org.rootgap.io.sheet;

import java.util.Optional;
import org.rootgap.model.table.Problem.Remedy;

/** A cell cannot be read. The message continues a sentence that starts with the cell's text. */
public final class CellException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Remedy remedy;

  /** A fault that only a change to the file mends, such as "is not a number". */
  public CellException(String fault) {
    this(fault, null);
  }

  /** A fault that a choice of the user's would settle. */
  public CellException(String fault, Remedy remedy) {
    super(fault, null, false, false);
    this.remedy = remedy;
  }

  /** The choice that would settle it. */
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
  }
}
