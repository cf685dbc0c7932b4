package org.rootgap.ui.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.rootgap.core.RunRequest;
import org.rootgap.model.Plan;
import org.rootgap.model.Problem;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.SolveOptions.Flag;
import org.rootgap.ui.preferences.Preferences;

/**
 * What the solve dialog asks. Where a choice is absent, it is made automatically.
 *
 * @param seconds the time limit; positive infinity for none
 * @param gapPercent the gap that is good enough; zero asks for a proof
 * @param cluster the file of a cluster whose workers share the search
 */
record SolveSettings(
    Optional<String> solver,
    Optional<String> engine,
    double seconds,
    double gapPercent,
    Optional<Set<String>> cuts,
    Set<Flag> flags,
    Optional<Path> cluster) {

  static final SolveSettings AUTOMATIC =
      new SolveSettings(
          Optional.empty(),
          Optional.empty(),
          Double.POSITIVE_INFINITY,
          0,
          Optional.empty(),
          Set.of(),
          Optional.empty());

  /** Some thirty years: longer limits would overflow a count of nanoseconds. */
  private static final double NEVER = 1e9;

  /** These settings for the solver of a run that is continued. Cuts are a solver's own. */
  SolveSettings forSolver(String id) {
    Optional<Set<String>> families = cuts.filter(chosen -> solver.equals(Optional.of(id)));
    return new SolveSettings(
        Optional.of(id), engine, seconds, gapPercent, families, flags, cluster);
  }

  RunRequest request(Problem problem, Optional<Plan> start) {
    SolveOptions options =
        SolveOptions.defaults().withThreads(Preferences.threads()).withTargetGap(gapPercent / 100);
    if (seconds < NEVER)
      options = options.withTimeLimit(Duration.ofMillis(Math.round(seconds * 1000)));
    if (cuts.isPresent()) options = options.withCuts(cuts.get());
    for (Flag flag : flags) options = options.with(flag);
    if (start.isPresent()) options = options.withStart(start.get());
    return new RunRequest(problem, solver, engine, options, Optional.empty(), cluster);
  }
}
