package org.rootgap.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rootgap.model.Plan;
import org.rootgap.model.solve.SolveEvent;

/**
 * Where a run stands.
 *
 * @param seconds with those of the runs that this one continues
 * @param plan the best so far, which the checker has not seen yet
 * @param stage the last landmark that the search has passed
 * @param flows the latest solution of the relaxation
 */
public record Progress(
    double seconds,
    long iterations,
    long nodes,
    long workerNodes,
    int openNodes,
    Optional<Plan> plan,
    OptionalDouble cost,
    OptionalDouble bound,
    Optional<SolveEvent.Stage> stage,
    List<SolveEvent.Flow> flows) {}
