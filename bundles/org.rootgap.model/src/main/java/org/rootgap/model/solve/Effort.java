package org.rootgap.model.solve;

import java.util.List;
import java.util.Optional;

/**
 * The work behind a result.
 *
 * @param nodes with those of the runs that this one continued
 * @param workerNodes how many of the nodes other processes solved
 * @param resumed whether the run continued from a checkpoint
 * @param lp the id of the LP engine, if an LP was solved
 * @param cuts one entry for each family that the solver could use
 * @param phases where the time went, such as {@code pricing}, {@code lp} and {@code cuts}
 */
public record Effort(
    long nodes,
    long workerNodes,
    boolean resumed,
    Optional<String> lp,
    List<CutCount> cuts,
    List<PhaseTime> phases) {
  /** No work at all. */
  public static final Effort NONE = new Effort(0, 0, false, Optional.empty(), List.of(), List.of());

  /** Copies the lists. */
  public Effort {
    cuts = List.copyOf(cuts);
    phases = List.copyOf(phases);
  }

  /** How many cuts a family added. */
  public record CutCount(String family, long added) {}

  /** The seconds spent in a phase, added up over the threads. */
  public record PhaseTime(String phase, double seconds) {}
}
