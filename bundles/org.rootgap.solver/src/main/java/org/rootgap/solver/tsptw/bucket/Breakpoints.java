package org.rootgap.solver.tsptw.bucket;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.rootgap.solver.tsptw.network.Network;

/**
 * The times at which each node's window is cut into buckets. They outlive any one bucket graph:
 * those that a shrinking window leaves outside are ignored.
 */
public final class Breakpoints {
  private final Network network;
  private final List<NavigableSet<Long>> times = new ArrayList<>();

  /** A stretch of time, with both its ends. */
  public record Span(long start, long end) {}

  /** No breakpoints yet: only its holes divide a window. */
  public Breakpoints(Network network) {
    this.network = network;
    for (int node = 0; node < network.size(); node++) times.add(new TreeSet<>());
  }

  /** Starts a bucket of a customer at this time, and says whether that is new. */
  public boolean add(int node, long time) {
    return isInside(node, time) && times.get(node).add(time);
  }

  /**
   * Cuts each window after its first instant and wherever the possible predecessors or successors
   * change. A node with more such times than the limit gets an even choice of them.
   */
  public void addWhereNeighboursChange(int limit) {
    for (int node = 1; node < network.sink(); node++) {
      int customer = node;
      LongStream.Builder changes = LongStream.builder().add(network.ready(node) + 1);
      for (Span arrivals : arrivalsAt(node)) changes.add(arrivals.start()).add(arrivals.end() + 1);
      network.nodes().forEach(next -> changes.add(network.latest(customer, next) + 1));
      long[] all =
          changes.build().filter(time -> isInside(customer, time)).sorted().distinct().toArray();
      int taken = Math.min(limit, all.length);
      for (int place = 0; place < taken; place++) {
        add(node, all[(2 * place + 1) * all.length / (2 * taken)]);
      }
    }
  }

  /** The buckets of a node, in order. They leave out the holes, where no service can start. */
  List<Span> bucketsOf(int node) {
    if (node == Network.SOURCE || node == network.sink()) {
      return List.of(new Span(network.ready(node), network.due(node)));
    }
    List<Span> buckets = new ArrayList<>();
    for (Span span : possibleStarts(node)) {
      long start = span.start();
      for (long cut : times.get(node).subSet(start, false, span.end(), true)) {
        buckets.add(new Span(start, cut - 1));
        start = cut;
      }
      buckets.add(new Span(start, span.end()));
    }
    return buckets;
  }

  private boolean isInside(int node, long time) {
    return node != network.sink() && network.ready(node) < time && time <= network.due(node);
  }

  private List<Span> possibleStarts(int node) {
    List<Span> arrivals = arrivalsAt(node);
    arrivals.sort(Comparator.comparingLong(Span::start));
    List<Span> merged = new ArrayList<>();
    for (Span span : arrivals) {
      int last = merged.size() - 1;
      if (last < 0 || span.start() > merged.get(last).end() + 1) {
        merged.add(span);
      } else if (span.end() > merged.get(last).end()) {
        merged.set(last, new Span(merged.get(last).start(), span.end()));
      }
    }
    return merged;
  }

  /** For each arc into the node, when service can start after it. */
  private List<Span> arrivalsAt(int node) {
    List<Span> spans = new ArrayList<>();
    for (int from = 0; from < network.size(); from++) {
      if (!network.hasArc(from, node)) continue;
      spans.add(
          new Span(
              network.startAfter(from, network.ready(from), node),
              network.startAfter(from, network.latest(from, node), node)));
    }
    return spans;
  }
}
