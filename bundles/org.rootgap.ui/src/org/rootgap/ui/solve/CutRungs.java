package org.rootgap.ui.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rootgap.core.RunRequest;
import org.rootgap.core.SolverInfo;
import org.rootgap.model.Instance;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.SolveOptions.Flag;
import org.rootgap.ui.preferences.Preferences;

/** The root-only solves that make a ladder: no cuts, then one more family on each rung. */
final class CutRungs {
  /** The same limit as the ladder in the benchmarks has for a rung. */
  static final Duration LIMIT = Duration.ofSeconds(120);

  /** One solve of the ladder. */
  record Rung(String label, RunRequest request) {}

  private CutRungs() {}

  /** Elementary routes and no cuts, by whichever solver takes the instance. */
  static Rung first(Instance instance) {
    return new Rung("No cuts", new RunRequest(instance, rootWith(Set.of()).with(Flag.ELEMENTARY)));
  }

  /** A rung for each of the solver's families, in the order in which it lists them. */
  static List<Rung> above(Instance instance, SolverInfo solver) {
    List<Rung> rungs = new ArrayList<>();
    Set<String> families = new HashSet<>();
    for (SolverInfo.CutFamily family : solver.cutFamilies()) {
      families.add(family.id());
      RunRequest request =
          new RunRequest(instance, Optional.of(solver.id()), Optional.empty(), rootWith(families));
      rungs.add(new Rung("+ " + family.name(), request));
    }
    return rungs;
  }

  private static SolveOptions rootWith(Set<String> families) {
    return SolveOptions.defaults()
        .withThreads(Preferences.threads())
        .withTimeLimit(LIMIT)
        .withCuts(families)
        .with(Flag.ROOT_ONLY);
  }
}
