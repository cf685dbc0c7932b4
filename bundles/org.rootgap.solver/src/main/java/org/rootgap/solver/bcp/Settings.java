package org.rootgap.solver.bcp;

import org.rootgap.model.solve.SolveOptions;

/**
 * The limits of the search. Work is counted, in units of about a nanosecond, so that runs repeat.
 * Tests set these low, so that small instances go through every part.
 *
 * @param firstNg the customers in an ng set at the start
 * @param mostNg the size up to which an ng set grows where cycles remain
 * @param heavyPricing once an exact pricing takes more work, no more cuts are added that burden it
 * @param rollbackPricing a round of cuts that makes an exact pricing take more work is taken back
 * @param mostHalves enumeration gives up above so many partial routes in a direction
 * @param mostRoutes enumeration gives up above so many routes
 * @param mostRounds the rounds of cuts in a node, where tailing off has not ended them before
 * @param audit looks at the search after every step
 */
record Settings(
    int firstNg,
    int mostNg,
    long heavyPricing,
    long rollbackPricing,
    int mostHalves,
    int mostRoutes,
    int mostRounds,
    Audit audit) {
  static final Settings DEFAULT =
      new Settings(
          Integer.getInteger("ng", 8),
          Integer.getInteger("mostng", 16),
          Long.getLong("heavy", 300) * 1_000_000,
          Long.getLong("rollback", 2000) * 1_000_000,
          Integer.getInteger("halves", 200_000),
          Integer.getInteger("routes", 1_000_000),
          Integer.MAX_VALUE,
          Audit.NONE);

  Settings audited(Audit other) {
    return new Settings(
        firstNg, mostNg, heavyPricing, rollbackPricing, mostHalves, mostRoutes, mostRounds, other);
  }

  /**
   * These settings with what the options say about ng sets, and with patience for a run of the root
   * alone.
   */
  Settings adjustedTo(SolveOptions options) {
    int most =
        options.has(SolveOptions.Flag.ELEMENTARY)
            ? Integer.MAX_VALUE
            : options.ngLimit().orElse(mostNg);
    int patience = options.has(SolveOptions.Flag.ROOT_ONLY) ? 10 : 1;
    return new Settings(
        Math.min(firstNg, most),
        most,
        patience * heavyPricing,
        patience * rollbackPricing,
        mostHalves,
        mostRoutes,
        mostRounds,
        audit);
  }
}
