package org.rootgap.roads;

import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.DijkstraBidirectionRef;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rootgap.geo.Crs;
import org.rootgap.model.Point;
import org.rootgap.model.roads.Monitor;
import org.rootgap.model.roads.RoadNetwork;

/**
 * The quickest ways by car. A place's legs come from one search, which ends once it has met all the
 * other places. Distances are rounded to the metre, and times to a hundredth of a minute.
 */
final class CarNetwork implements RoadNetwork {
  private static final double FURTHEST_METRES = 1000;

  /** Plans change a few legs at a time while they are watched, so so many shapes are kept. */
  private static final int KEPT_WAYS = 10_000;

  private final RoadGraph graph;
  private final Car car;
  private final Crs crs;
  private final Map<Trip, List<Point>> ways = new LinkedHashMap<>(16, 0.75f, true);

  private record Trip(Point from, Point to) {}

  /** The end of a leg, and what the search took to get there. */
  private record Reached(double kilometres, double minutes) {
    static final Reached NEVER = new Reached(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  CarNetwork(RoadGraph graph, Crs crs) {
    this.graph = graph;
    this.crs = crs;
    car = graph.car();
  }

  @Override
  public double metresToRoad(Point place) {
    Snap joined = snap(place, false);
    if (isNear(joined)) return joined.getQueryDistance();
    if (isNear(snap(place, true)))
      throw new IllegalArgumentException("cannot be reached: its road is not joined to the others");
    Point degrees = degrees(place);
    BBox area = graph.roads().getBounds();
    if (area.contains(degrees.y(), degrees.x()))
      throw new IllegalArgumentException("is over 1 km from any road that a car may take");
    boolean swapped = area.contains(degrees.x(), degrees.y());
    throw new IllegalArgumentException(
        "is outside the extract" + (swapped ? "; latitude and longitude may be swapped" : ""));
  }

  @Override
  public void measure(List<Point> places, int known, LegSink legs, Monitor monitor) {
    List<Snap> snaps = places.stream().map(place -> snap(place, false)).toList();
    QueryGraph roads =
        QueryGraph.create(graph.roads(), snaps.stream().filter(CarNetwork::isNear).toList());
    // A place that was measured on an earlier state of the extract may have lost its road.
    int[] nodes =
        snaps.stream().mapToInt(snap -> isNear(snap) ? snap.getClosestNode() : -1).toArray();
    for (int place = known; place < nodes.length; place++) {
      monitor.reached("Measuring the legs", (place - known) / (double) (nodes.length - known));
      List<Reached> out = search(roads, nodes[place], nodes, false, monitor);
      for (int to = 0; to < nodes.length; to++)
        legs.accept(place, to, out.get(to).kilometres, out.get(to).minutes);
      if (known == 0) continue;
      List<Reached> in = search(roads, nodes[place], nodes, true, monitor);
      for (int from = 0; from < known; from++)
        legs.accept(from, place, in.get(from).kilometres, in.get(from).minutes);
    }
  }

  @Override
  public synchronized List<Point> way(Point from, Point to) {
    List<Point> way = ways.computeIfAbsent(new Trip(from, to), this::drive);
    if (ways.size() > KEPT_WAYS) ways.remove(ways.keySet().iterator().next());
    return way;
  }

  @Override
  public List<Street> streets(Point southWest, Point northEast, int most) {
    BitSet edges = new BitSet();
    BBox box = new BBox(southWest.x(), northEast.x(), southWest.y(), northEast.y());
    graph.index().query(box, edges::set);
    return edges.stream()
        .boxed()
        .sorted(Comparator.comparing(edge -> !car.isMajor(road(edge))))
        .limit(most)
        .map(this::road)
        .map(road -> new Street(points(road.fetchWayGeometry(FetchMode.ALL)), car.isMajor(road)))
        .toList();
  }

  @Override
  public String credit() {
    return "© OpenStreetMap contributors";
  }

  private List<Reached> search(
      QueryGraph roads, int origin, int[] nodes, boolean backwards, Monitor monitor) {
    BitSet wanted = new BitSet();
    IntStream.of(nodes).filter(node -> node >= 0).forEach(wanted::set);
    int count = wanted.cardinality();
    Map<Integer, Reached> reached = new HashMap<>();
    ShortestPathTree tree = new ShortestPathTree(roads, car, backwards, TraversalMode.NODE_BASED);
    tree.setWeightLimit(Double.MAX_VALUE);
    tree.search(
        origin,
        label -> {
          if (tree.getVisitedNodes() % 4096 == 0) monitor.checkStop();
          if (!wanted.get(label.node)) return;
          double minutes = Math.round(label.weight / 0.6) / 100.0;
          reached.put(label.node, new Reached(Math.round(label.distance) / 1000.0, minutes));
          if (reached.size() == count) tree.setWeightLimit(-1);
        });
    return IntStream.of(nodes).mapToObj(node -> reached.getOrDefault(node, Reached.NEVER)).toList();
  }

  private List<Point> drive(Trip trip) {
    Snap from = snap(trip.from, false);
    Snap to = snap(trip.to, false);
    if (!isNear(from) || !isNear(to)) return List.of();
    QueryGraph roads = QueryGraph.create(graph.roads(), from, to);
    Path path =
        new DijkstraBidirectionRef(roads, car, TraversalMode.NODE_BASED)
            .calcPath(from.getClosestNode(), to.getClosestNode());
    return path.isFound() ? points(path.calcPoints()) : List.of();
  }

  private Snap snap(Point place, boolean alsoCutOff) {
    Point degrees = degrees(place);
    return graph
        .index()
        .findClosest(
            degrees.y(),
            degrees.x(),
            road -> car.mayDrive(road) && (alsoCutOff || !road.get(car.cutOff)));
  }

  private Point degrees(Point place) {
    try {
      Point degrees = crs.toDegrees(place);
      return new Point(Math.IEEEremainder(degrees.x(), 360), degrees.y());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("is not on the globe. " + e.getMessage(), e);
    }
  }

  private EdgeIteratorState road(int edge) {
    return graph.roads().getEdgeIteratorState(edge, Integer.MIN_VALUE);
  }

  private static boolean isNear(Snap snap) {
    return snap.isValid() && snap.getQueryDistance() <= FURTHEST_METRES;
  }

  private static List<Point> points(PointList shape) {
    List<Point> points = new ArrayList<>(shape.size());
    for (int at = 0; at < shape.size(); at++)
      points.add(new Point(shape.getLon(at), shape.getLat(at)));
    return Collections.unmodifiableList(points);
  }
}
