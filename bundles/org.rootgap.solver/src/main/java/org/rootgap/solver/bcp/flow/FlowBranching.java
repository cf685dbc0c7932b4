package org.rootgap.solver.bcp.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rootgap.solver.bcp.branching.Clusters;
import org.rootgap.solver.bcp.master.Fractional;
import org.rootgap.solver.bcp.master.Robust;
import org.rootgap.solver.bcp.master.VertexSet;
import org.rootgap.solver.network.Network;

/** Strong branching on how often a set of customers is entered, and in the end on single legs. */
final class FlowBranching {
  private static final int SETS = 6;
  private static final int PAIRS = 3;
  private static final int LARGEST_GROWN = 40;
  private static final int PIVOTS = 30;

  private final Network network;
  private final List<VertexSet> clusters;

  /** A flow that is a multiple of the step in every plan, and not in the LP's solution. */
  private record Question(Limit.Support support, double flow, int step) {
    double doubt() {
      return 0.5 - Math.abs(flow / step % 1 - 0.5);
    }

    List<Limit> answers() {
      int below = step * (int) (flow / step);
      return List.of(new Limit(support, false, below), new Limit(support, true, below + step));
    }
  }

  FlowBranching(Network network) {
    this.network = network;
    clusters = Clusters.of(network);
  }

  /** The two branches, or none if the flows are whole. The LP's solution is lost. */
  List<Limit> choose(FlowLp lp, FlowPoint point, long gap) {
    double value = lp.value();
    List<Limit> best = List.of();
    double bestScore = -1;
    for (Question question : questions(point)) {
      double score = 1;
      for (Limit answer : question.answers()) {
        if (score > bestScore)
          score *=
              Math.max(1e-4, Math.min(1, lp.gainFrom(answer, value, PIVOTS) / Math.max(1, gap)));
      }
      if (score > bestScore) {
        bestScore = score;
        best = question.answers();
      }
    }
    return best;
  }

  private List<Question> questions(FlowPoint point) {
    Map<Robust.Edge, Double> edges = point.edgeFlows();
    Stream<VertexSet> pairs =
        edges.entrySet().stream()
            .filter(edge -> edge.getKey().low() > 0 && !FlowPoint.isWhole(edge.getValue()))
            .map(
                edge ->
                    VertexSet.of(
                        network.size(), new int[] {edge.getKey().low(), edge.getKey().high()}));
    List<Question> questions =
        Stream.of(
                doubtful(borders(clusters.stream(), point), PAIRS),
                doubtful(borders(grownSets(edges).stream(), point), SETS),
                doubtful(borders(pairs, point), PAIRS))
            .flatMap(List::stream)
            .distinct()
            .toList();
    if (!questions.isEmpty()) return questions;
    return doubtful(
        point.flows().entrySet().stream()
            .map(
                flow ->
                    new Question(
                        new Limit.Path(new int[] {flow.getKey().from(), flow.getKey().to()}),
                        flow.getValue(),
                        1)),
        PAIRS);
  }

  /**
   * From each customer, the largest set along the strongest flows that is entered about one and a
   * half times.
   */
  private Set<VertexSet> grownSets(Map<Robust.Edge, Double> edges) {
    int size = network.size();
    double[][] flows = new double[size][size];
    edges.forEach(
        (edge, flow) -> flows[edge.low()][edge.high()] = flows[edge.high()][edge.low()] = flow);
    Set<VertexSet> sets = new LinkedHashSet<>();
    for (int seed = 1; seed < size; seed += 1 + size / 50) {
      double[] tie = new double[size];
      int[] order = new int[Math.min(LARGEST_GROWN, size - 1)];
      double entries = 0;
      int chosen = 0;
      for (int count = 0, next = seed; count < order.length; count++) {
        order[count] = next;
        entries += 1 - tie[next];
        if (Math.abs(entries - 1.45) < 0.2) chosen = count + 1;
        tie[next] = Double.NEGATIVE_INFINITY;
        double[] added = flows[next];
        for (int other = 1; other < size; other++) tie[other] += added[other];
        for (int other = 1; other < size; other++) next = tie[other] > tie[next] ? other : next;
      }
      if (chosen > 0) sets.add(VertexSet.of(size, Arrays.copyOf(order, chosen)));
    }
    return sets;
  }

  private static Stream<Question> borders(Stream<VertexSet> sets, FlowPoint point) {
    return sets.map(Limit.Border::new).map(border -> new Question(border, point.of(border), 2));
  }

  private static List<Question> doubtful(Stream<Question> questions, int most) {
    return questions
        .filter(question -> question.doubt() > 10 * Fractional.TOLERANCE)
        .sorted(Comparator.comparingDouble(question -> -question.doubt()))
        .limit(most)
        .toList();
  }
}
