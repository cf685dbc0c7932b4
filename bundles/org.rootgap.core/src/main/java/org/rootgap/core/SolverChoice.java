package org.rootgap.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.Solver;

/**
 * The solver for a request: the one that it names, or the first by priority that does not refuse.
 */
record SolverChoice(String id, Solver solver) {
  static SolverChoice of(Catalogue catalogue, RunRequest request) throws RefusalException {
    String lastRefusal = "";
    for (Extension extension : candidates(catalogue, request.solver())) {
      Solver solver = extension.create(Solver.class);
      Optional<String> refusal =
          solver
              .refusal(request.instance(), request.options())
              .or(() -> unknownCuts(Catalogue.describeSolver(extension), request.options()));
      if (refusal.isEmpty()) return new SolverChoice(extension.id(), solver);
      lastRefusal = refusal.get();
    }
    // The lowest priority is the most general solver, whose reason says most.
    throw new RefusalException(lastRefusal);
  }

  private static List<Extension> candidates(Catalogue catalogue, Optional<String> asked)
      throws RefusalException {
    List<Extension> all = catalogue.solverExtensions();
    List<Extension> candidates =
        all.stream()
            .filter(solver -> asked.map(solver.id()::equals).orElse(solver.priority() > 0))
            .toList();
    if (!candidates.isEmpty()) return candidates;
    if (asked.isEmpty()) throw new RefusalException("No solver is installed");
    String ids = all.stream().map(Extension::id).collect(Collectors.joining(", "));
    throw new RefusalException("There is no solver " + asked.get() + "; the solvers are " + ids);
  }

  private static Optional<String> unknownCuts(SolverInfo solver, SolveOptions options) {
    List<String> known = solver.cutFamilies().stream().map(SolverInfo.CutFamily::id).toList();
    String families = known.isEmpty() ? "" : " (its families are " + String.join(", ", known) + ")";
    return options.cuts().orElse(Set.of()).stream()
        .filter(family -> !known.contains(family))
        .sorted()
        .findFirst()
        .map(family -> solver.name() + " has no cut family " + family + families);
  }
}
