package org.rootgap.solver.tsptw.bucket;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.tsptw.bucket.Breakpoints.Span;
import org.rootgap.solver.tsptw.network.Network;

/**
 * The graph of the time bucket formulation (Dash, Günlük, Lodi and Tramontani, 2012). An arc leaves
 * a bucket at its start, and enters the first bucket of its head that has not ended by then. So
 * each tour has one image here, a path that is nowhere later than the tour itself. Immutable.
 */
public final class BucketGraph {
  private final Network network;

  /** firstBucket[i] is where the buckets of node i start; they are in order of time. */
  private final int[] firstBucket;

  private final int[] node;
  private final long[] start;
  private final long[] end;

  /** firstArc[b] is where the arcs out of bucket b start; they are in order of their heads. */
  private final int[] firstArc;

  private final int[] tail;
  private final int[] head;

  /** The graph of the network as it is now, cut at these breakpoints. */
  public BucketGraph(Network network, Breakpoints breakpoints) {
    this.network = network;
    firstBucket = new int[network.size() + 1];
    List<Span> spans = new ArrayList<>();
    for (int at = 0; at < network.size(); at++) {
      spans.addAll(breakpoints.bucketsOf(at));
      firstBucket[at + 1] = spans.size();
    }
    start = spans.stream().mapToLong(Span::start).toArray();
    end = spans.stream().mapToLong(Span::end).toArray();
    node = new int[start.length];
    for (int at = 0; at < network.size(); at++)
      Arrays.fill(node, firstBucket[at], firstBucket[at + 1], at);
    int[][] successors = network.successors();
    firstArc = new int[start.length + 1];
    IntStream.Builder heads = IntStream.builder();
    for (int bucket = 0; bucket < start.length; bucket++) {
      int from = node[bucket];
      firstArc[bucket + 1] = firstArc[bucket];
      for (int to : successors[from]) {
        if (start[bucket] > network.latest(from, to)) continue;
        heads.add(bucketAt(to, start[bucket] + network.time(from, to)));
        firstArc[bucket + 1]++;
      }
    }
    head = heads.build().toArray();
    tail = tails(firstArc);
  }

  private BucketGraph(BucketGraph whole, IntPredicate kept) {
    network = whole.network;
    firstBucket = whole.firstBucket;
    node = whole.node;
    start = whole.start;
    end = whole.end;
    int[] arcs = IntStream.range(0, whole.arcs()).filter(kept).toArray();
    firstArc = new int[start.length + 1];
    for (int arc : arcs) firstArc[whole.tail[arc] + 1]++;
    for (int bucket = 0; bucket < start.length; bucket++) firstArc[bucket + 1] += firstArc[bucket];
    head = Arrays.stream(arcs).map(arc -> whole.head[arc]).toArray();
    tail = tails(firstArc);
  }

  /** The graph that {@link #write} wrote, on a network as it was then. */
  public BucketGraph(Network network, Decoder in) {
    this.network = network;
    firstBucket = in.intSteps();
    node = in.intSteps();
    start = in.longSteps();
    end = in.longSteps();
    firstArc = in.intSteps();
    head = in.intSteps();
    tail = tails(firstArc);
  }

  /** Writes the buckets and the arcs. */
  public void write(Encoder out) {
    out.steps(firstBucket).steps(node).steps(start).steps(end).steps(firstArc).steps(head);
  }

  /** The same buckets with only some of the arcs, which are numbered afresh. */
  public BucketGraph keeping(IntPredicate arcs) {
    return new BucketGraph(this, arcs);
  }

  /** The network whose windows the buckets divide. */
  public Network network() {
    return network;
  }

  /** How many buckets there are. The first is the source's, and the last the sink's. */
  public int buckets() {
    return start.length;
  }

  /** How many arcs there are. */
  public int arcs() {
    return head.length;
  }

  /** The first bucket of a node; that of the next node ends its range. */
  public int firstBucket(int at) {
    return firstBucket[at];
  }

  /** The first arc out of a bucket; that of the next bucket ends its range. */
  public int firstArc(int bucket) {
    return firstArc[bucket];
  }

  /** The first arc out of a node; that of the next node ends its range. */
  public int firstArcOfNode(int at) {
    return firstArc[firstBucket[at]];
  }

  /** The node of a bucket. */
  public int node(int bucket) {
    return node[bucket];
  }

  /** The first instant of a bucket. */
  public long start(int bucket) {
    return start[bucket];
  }

  /** The last instant of a bucket. */
  public long end(int bucket) {
    return end[bucket];
  }

  /** The bucket that an arc leaves. */
  public int tail(int arc) {
    return tail[arc];
  }

  /** The bucket that an arc enters. */
  public int head(int arc) {
    return head[arc];
  }

  /** The node that an arc leaves. */
  public int from(int arc) {
    return node[tail[arc]];
  }

  /** The node that an arc enters. */
  public int to(int arc) {
    return node[head[arc]];
  }

  /** When an arc reaches its head, before that is rounded down. */
  public long arrival(int arc) {
    return start[tail[arc]] + network.time(from(arc), to(arc));
  }

  /** The first bucket of a node that has not ended by this time; past its range if all have. */
  public int bucketAt(int at, long time) {
    int found = Arrays.binarySearch(end, firstBucket[at], firstBucket[at + 1], time);
    return found >= 0 ? found : -found - 1;
  }

  /** The arc from a bucket to a node, or -1. */
  public int arc(int bucket, int to) {
    int found = Arrays.binarySearch(head, firstArc[bucket], firstArc[bucket + 1], firstBucket[to]);
    int arc = found >= 0 ? found : -found - 1;
    return arc < firstArc[bucket + 1] && to(arc) == to ? arc : -1;
  }

  private static int[] tails(int[] firstArc) {
    int[] tails = new int[firstArc[firstArc.length - 1]];
    for (int bucket = 0; bucket + 1 < firstArc.length; bucket++) {
      Arrays.fill(tails, firstArc[bucket], firstArc[bucket + 1], bucket);
    }
    return tails;
  }
}
