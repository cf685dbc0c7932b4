package org.rootgap.solver.tsptw.dp;

import java.util.List;
import java.util.function.LongConsumer;
import org.rootgap.solver.tsptw.network.Goal;
import org.rootgap.solver.tsptw.network.Network;

/**
 * Tries to close the whole problem by dynamic programming, in rounds of growing effort. A round
 * raises the Lagrangian bound with larger ng sets, then runs a wider beam that this bound prunes.
 */
public final class DynamicProgram {
  private static final int MOST_NEIGHBOURS = 14;

  private final Network network;
  private final Goal goal;
  private final Ascent ascent;
  private final int neighbourLimit;
  private final long bytes;
  private int neighbours = 4;
  private int width;
  private long beamWork;
  private boolean exhausted;

  /** How hard the rounds may try. */
  public record Limits(int firstWidth, int neighbours, long bytes) {}

  /**
   * A program that has done nothing yet.
   *
   * @param relaxationBounds takes each bound of the ng-path relaxation
   */
  public DynamicProgram(Network network, Goal goal, Limits limits, LongConsumer relaxationBounds) {
    this.network = network;
    this.goal = goal;
    ascent = new Ascent(network, goal, relaxationBounds);
    width = limits.firstWidth();
    neighbourLimit = Math.min(MOST_NEIGHBOURS, limits.neighbours());
    bytes = limits.bytes();
  }

  /** One narrow beam with no multipliers worth the name, which is all that tight windows need. */
  public long glance() {
    int[][] predecessors = network.predecessors();
    double[] cheapestEntry = new double[network.size()];
    for (int node = 1; node < network.sink(); node++) {
      cheapestEntry[node] = Double.POSITIVE_INFINITY;
      for (int from : predecessors[node])
        cheapestEntry[node] = Math.min(cheapestEntry[node], network.cost(from, node));
    }
    ascent.startFrom(new Multipliers(List.of(), cheapestEntry));
    return ascent.climb(0, 0, labelLimit()) ? beam(width) : 0;
  }

  /** The next round starts from these multipliers. */
  public void startFrom(Multipliers guess) {
    ascent.startFrom(guess);
  }

  /** Runs the next round, and gives its bound on all tours at or below the ceiling. */
  public long round() {

    boolean labelled = ascent.climb(40, Math.min(neighbours, neighbourLimit), labelLimit());
    long bound = labelled ? beam(width) : 0;
    exhausted = width >= widest() || !labelled && labelLimit() >= mostLabels();
    neighbours += 2;
    width = (int) Math.min(widest(), (long) 3 * width);
    return bound;
  }

  /** Whether the last round was as large as the memory allows. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** The steps taken so far. */
  public long work() {
    return ascent.work() + beamWork;
  }

  private long beam(int labels) {
    CompletionBounds completion =
        ascent.completionBounds(Math.min(bytes / 64, Math.min(1 << 23, 1024L * labels)));
    if (completion == null) return 0;
    Beam beam = new Beam(network, goal, completion, labels);
    long bound = beam.run();
    beamWork += beam.work();
    return bound;
  }

  private int labelLimit() {
    return (int)
        Math.min(
            mostLabels(), (long) network.size() * network.size() * neighbours * neighbours * 4);
  }

  private long mostLabels() {
    return Math.min(1 << 22, bytes / 512);
  }

  /**
   * A label leaves 6 bytes in each layer; the three layers in hand take more, and grow by doubling.
   */
  private long widest() {
    return Math.max(
        1, Math.min(1 << 26, bytes / (6L * network.size() + 9 * (46 + network.size() / 8))));
  }
}
