package org.rootgap.model;

/** The range checks of the model's records, worded for the person whose value failed. */
final class Require {
  private Require() {}

  static String id(String id, String owner) {
    if (id.isBlank()) throw new IllegalArgumentException("A " + owner + " needs an id");
    return id;
  }

  static void amount(double value, String what) {
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(
          what + " must be a number, zero or more, not " + Numbers.text(value));
    }
  }

  /** As an amount, but positive infinity stands for no limit. */
  static void limit(double value, String what) {
    if (value != Double.POSITIVE_INFINITY) amount(value, what);
  }
}
