package org.rootgap.model.table;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * Something that the user should know of a table.
 *
 * @param role the table that it is in
 * @param row the {@link Row#number()}, where one row is the cause
 * @param column counted from 0, where one column is the cause
 * @param place the file, sheet and row in words
 * @param cause what is wrong, in words that name no option and no button
 */
public record Problem(
    Severity severity,
    Role role,
    OptionalInt row,
    OptionalInt column,
    String place,
    String cause,
    Optional<Remedy> remedy) {
  /** Whether the import can go on. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** The choice of a {@link TableRequest} that would settle a problem. */
  public enum Remedy {
    CHOOSE_COLUMN,
    IGNORE_COLUMN,
    UNIT,
    DECIMAL_MARK,
    DEPOT,
    SPEED,
    CRS
  }

  /** Whether it keeps the tables from being an instance. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The place and the cause. */
  public String message() {
    return place + ": " + cause;
  }
}
