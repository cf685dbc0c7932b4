package org.rootgap.io.text;

import java.util.function.Consumer;

/** What benchmark files may state for a depot, though the model has no place for it. */
public final class DepotRules {
  private DepotRules() {}

  /** Warns of a demand or a service time that is not zero. */
  public static void warnIfSet(
      Line line, String depot, String what, double value, Consumer<String> warnings) {
    if (value != 0)
      warnings.accept(
          line.warning(
              "depot "
                  + depot
                  + " has a "
                  + what
                  + " of "
                  + Decimals.tidy(value)
                  + ", which is ignored"));
  }
}
