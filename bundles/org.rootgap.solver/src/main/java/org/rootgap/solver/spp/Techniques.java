package org.rootgap.solver.spp;

import org.rootgap.model.solve.SolveOptions;
import org.rootgap.solver.spp.lagrangian.RelaxAndCut;

/** Which parts of the search are on, and the seed of those that are random. */
record Techniques(
    boolean cuts, boolean heuristics, boolean rootOnly, boolean warmStart, long seed) {
  static final String CUT_FAMILY = "clique";
  static final Techniques USUAL = of(SolveOptions.defaults());

  static Techniques of(SolveOptions options) {
    return new Techniques(
        options.cuts().map(families -> families.contains(CUT_FAMILY)).orElse(true),
        !options.has(SolveOptions.Flag.NO_HEURISTIC),
        options.has(SolveOptions.Flag.ROOT_ONLY),
        options.has(SolveOptions.Flag.WARM_START),
        options.seed());
  }

  RelaxAndCut.Cutting cutting() {
    if (!cuts) return RelaxAndCut.Cutting.OFF;
    return warmStart ? RelaxAndCut.Cutting.WARM : RelaxAndCut.Cutting.COLD;
  }
}
