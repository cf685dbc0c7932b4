package org.rootgap.solver.tsptw.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rootgap.solver.tsptw.bucket.BucketFlow;
import org.rootgap.solver.tsptw.bucket.BucketFlow.Carried;
import org.rootgap.solver.tsptw.bucket.BucketFlow.Leg;
import org.rootgap.solver.tsptw.bucket.BucketGraph;
import org.rootgap.solver.tsptw.lp.Relaxation;
import org.rootgap.solver.tsptw.network.Goal;
import org.rootgap.solver.tsptw.network.Network;

/**
 * Strong branching on edges, arcs and the time of a visit. It tries a few questions that did well
 * before and a few new ones, and takes the one with the greatest product of gains.
 */
public final class Brancher {
  private static final int KNOWN_TRIED = 3;
  private static final int NEW_TRIED = 5;
  private static final int PIVOTS = 40;
  private static final double LEAST_SHARE = 1e-3;

  private final Network network;
  private final Goal goal;
  private final Map<Question, Double> scores = new HashMap<>();

  /** A question, and how well its flow promises to split. */
  private record Candidate(Question question, double promise) {}

  /** A brancher with no experience. */
  public Brancher(Network network, Goal goal) {
    this.network = network;
    this.goal = goal;
  }

  /**
   * The two sides of a branch for a solved relaxation; none if the branches taken leave no choice.
   */
  public List<Branch> split(Relaxation relaxation, List<Branch> taken) {
    BucketFlow flow = relaxation.flow();
    List<Candidate> open = new ArrayList<>(onLegs(flow));
    open.addAll(onTimes(flow));
    open.removeIf(
        candidate -> taken.stream().anyMatch(branch -> branch.question.equals(candidate.question)));
    Optional<Question> chosen =
        open.isEmpty() ? firstUndecided(flow, taken) : Optional.of(strongest(relaxation, open));
    return chosen.map(Brancher::sides).orElse(List.of());
  }

  private static List<Branch> sides(Question question) {
    return List.of(new Branch(question, true), new Branch(question, false));
  }

  private Question strongest(Relaxation relaxation, List<Candidate> open) {
    Stream<Candidate> known =
        open.stream()
            .filter(candidate -> scores.containsKey(candidate.question))
            .sorted(Comparator.comparingDouble(candidate -> -scores.get(candidate.question)));
    Stream<Candidate> fresh =
        open.stream()
            .filter(candidate -> !scores.containsKey(candidate.question))
            .sorted(Comparator.comparingDouble(candidate -> -candidate.promise));
    List<Question> tried =
        Stream.concat(known.limit(KNOWN_TRIED), fresh.limit(NEW_TRIED))
            .map(Candidate::question)
            .toList();
    double[] gains =
        relaxation.probe(
            tried.stream().flatMap(question -> sides(question).stream()).toList(), PIVOTS);
    double gap = goal.ceiling() - relaxation.bound().value() + 1.0;
    Question best = tried.get(0);
    double bestScore = 0;
    for (int place = 0; place < tried.size(); place++) {
      double score = worth(gains[2 * place], gap) * worth(gains[2 * place + 1], gap);
      scores.merge(tried.get(place), score, (old, latest) -> (old + latest) / 2);
      if (score > bestScore) {
        best = tried.get(place);
        bestScore = score;
      }
    }
    return best;
  }

  private static double worth(double gain, double gap) {
    return Math.min(gain, gap) + 1e-5 * gap;
  }

  /** Edges where any is fractional, since an arc alone leaves its reverse free; else arcs. */
  private List<Candidate> onLegs(BucketFlow flow) {
    Map<Question, Double> edges = new LinkedHashMap<>();
    Map<Question, Double> arcs = new LinkedHashMap<>();
    for (Leg leg : flow.legs()) {
      edges.merge(
          Question.Edge.of(leg.from(), leg.to(), network.sink()), leg.amount(), Double::sum);
      arcs.put(new Question.Arc(leg.from(), leg.to()), leg.amount());
    }
    List<Candidate> onEdges = fractional(edges);
    return onEdges.isEmpty() ? fractional(arcs) : onEdges;
  }

  private static List<Candidate> fractional(Map<Question, Double> flows) {
    return flows.entrySet().stream()
        .map(
            entry ->
                new Candidate(entry.getKey(), Math.min(entry.getValue(), 1 - entry.getValue())))
        .filter(candidate -> candidate.promise > LEAST_SHARE)
        .toList();
  }

  /**
   * For each node, the gap between two of its visits that is widest and splits its flow most
   * evenly.
   */
  private List<Candidate> onTimes(BucketFlow flow) {
    BucketGraph graph = flow.graph();
    Map<Integer, Candidate> best = new LinkedHashMap<>();
    int previous = 0;
    double earlier = 0;
    for (Carried one : flow.arcs()) {
      int bucket = graph.tail(one.arc());
      int node = graph.node(bucket);
      if (node != graph.node(previous)) earlier = 0;
      double share = Math.min(earlier, 1 - earlier);
      if (bucket != previous && share > LEAST_SHARE) {
        double apart = graph.start(bucket) - graph.start(previous);
        double legs = apart / (1 + network.time(node, graph.to(one.arc())));
        Question late =
            new Question.Late(node, graph.start(previous) + (long) Math.ceil(apart / 2));
        Candidate candidate = new Candidate(late, share * 1.5 * legs / (1 + legs));
        best.merge(node, candidate, (old, other) -> old.promise >= other.promise ? old : other);
      }
      earlier += one.amount();
      previous = bucket;
    }
    return List.copyOf(best.values());
  }

  /**
   * The flow has nothing to split, yet its bound falls short, as rounding in the LP can bring
   * about. So decide the tour arc by arc from the source, until one tour or none is left.
   */
  private Optional<Question> firstUndecided(BucketFlow flow, List<Branch> taken) {
    Map<Question, Boolean> answers = new HashMap<>();
    taken.forEach(branch -> answers.put(branch.question, branch.atLeast()));
    int[] tour = new int[network.size()];
    for (int place = 1; place < tour.length; place++) {
      int from = tour[place - 1];
      int length = place;
      Optional<Question.Arc> next =
          network
              .nodes()
              .filter(
                  to ->
                      network.hasArc(from, to)
                          && IntStream.of(tour).limit(length).noneMatch(node -> node == to))
              .mapToObj(to -> new Question.Arc(from, to))
              .filter(arc -> answers.getOrDefault(arc, true))
              .max(
                  Comparator.comparingDouble(
                      arc -> answers.containsKey(arc) ? 2 : flow.between(from, arc.to())));
      if (next.isEmpty()) return Optional.empty();
      if (!answers.containsKey(next.get())) return Optional.of(next.get());
      tour[place] = next.get().to();
    }
    if (network.allows(tour, network.ready(Network.SOURCE))) goal.offer(tour);
    return Optional.empty();
  }
}
