package org.rootgap.solver.bcp.pricing;

import java.util.Arrays;
import java.util.List;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.network.Limits;
import org.rootgap.solver.network.Resource;
import org.rootgap.solver.search.Signature;

/** What a node has left of its graphs and ng sets, as bytes. */
public final class GraphFormat {
  private GraphFormat() {}

  /** A checksum of a whole graph's arcs, in any order, with their costs and windows. */
  public static long signature(Graph whole) {
    Arcs arcs = whole.forward().arcs();
    long sum = whole.horizon();
    for (int arc = 0; arc < arcs.count(); arc++) {
      Signature ends = new Signature().add(arcs.tail[arc]).add(arcs.head[arc]);
      sum +=
          ends.add(arcs.cost[arc])
              .add(arcs.use[arc])
              .add(arcs.earliest[arc])
              .add(arcs.latest[arc])
              .value();
    }
    return sum;
  }

  /** Writes the arcs that are left, with their windows, and which limits labels still omit. */
  public static void write(Graph graph, Encoder out) {
    Arcs arcs = graph.forward().arcs();
    Limits omitted = graph.forward().omitted();
    out.list(
        omitted.resources(), one -> out.natural(graph.vehicle().limits().resources().indexOf(one)));
    out.flag(omitted.width() > omitted.resources().size()).steps(arcs.first).naturals(arcs.head);
    out.steps(arcs.earliest).steps(arcs.latest);
  }

  /** Narrows a whole graph to what was written. */
  public static Graph read(Graph whole, Decoder in) {
    Graph.Way way = readLimits(whole, in);
    int[] first = in.intSteps();
    int[] head = in.naturals();
    long[] opens = in.longSteps();
    long[] closes = in.longSteps();
    Arcs arcs = whole.forward().arcs();
    long[] earliest = arcs.earliest.clone();
    long[] latest = new long[arcs.count()];
    Arrays.fill(latest, Long.MIN_VALUE);
    int[] arcTo = new int[whole.vehicle().size()];
    for (int from = 0; from < arcTo.length; from++) {
      for (int arc = arcs.start(from); arc < arcs.end(from); arc++) arcTo[arcs.head[arc]] = arc;
      for (int kept = first[from]; kept < first[from + 1]; kept++) {
        earliest[arcTo[head[kept]]] = opens[kept];
        latest[arcTo[head[kept]]] = closes[kept];
      }
    }
    return new Graph(whole.vehicle(), way, way).narrowed(earliest, latest);
  }

  private static Graph.Way readLimits(Graph whole, Decoder in) {
    Graph.Way way = whole.forward();
    List<Resource> omitted = in.list(() -> whole.vehicle().limits().resources().get(in.natural()));
    boolean omitsDuration = in.flag();
    Limits tracked =
        omitsDuration
            ? way.omitted().resourcesWith(one -> !omitted.contains(one))
            : way.omitted().without(way.omitted().resourcesWith(omitted::contains));
    return new Graph.Way(
        way.arcs(), way.main(), way.side().with(tracked), way.omitted().without(tracked));
  }

  /** Writes the ng sets of so many vertices. */
  public static void write(Neighbourhoods sets, int size, Encoder out) {
    for (int vertex = 0; vertex < size; vertex++) out.naturals(sets.of(vertex));
  }

  /** Reads them back. */
  public static Neighbourhoods readNeighbourhoods(int size, Decoder in) {
    int[][] sets = new int[size][];
    Arrays.setAll(sets, vertex -> in.naturals());
    return new Neighbourhoods(sets);
  }
}
