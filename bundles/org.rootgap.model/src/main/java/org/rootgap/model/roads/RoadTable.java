package org.rootgap.model.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rootgap.model.Legs;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.Point;

/** The legs between some distinct places. Immutable. */
final class RoadTable {
  static final RoadTable EMPTY = new RoadTable(List.of(), new double[0][], new double[0][]);

  private final List<Point> places;
  private final Map<Point, Integer> rows = new HashMap<>();
  private final double[][] kilometres;
  private final double[][] minutes;

  private RoadTable(List<Point> places, double[][] kilometres, double[][] minutes) {
    this.places = List.copyOf(places);
    this.kilometres = kilometres;
    this.minutes = minutes;
    for (Point place : places) {
      if (rows.put(place, rows.size()) != null)
        throw new IllegalArgumentException("The road legs have two rows for one place");
    }
  }

  /** A copy of these legs, which go by the places' order. */
  static RoadTable of(List<Point> places, MatrixTravel legs) {
    RoadTable table = EMPTY.grownBy(places);
    for (int from = 0; from < places.size(); from++) {
      for (int to = 0; to < places.size(); to++) {
        if (from == to) continue;
        boolean noWay = Double.isInfinite(legs.distance(from, to) + legs.time(from, to));
        if (noWay) table.set(from, to, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        else table.set(from, to, legs.distance(from, to), legs.time(from, to));
      }
    }
    return table;
  }

  boolean has(Point place) {
    return rows.containsKey(place);
  }

  /** This table with more places. The legs that it has stay as they are. */
  RoadTable with(List<Point> more, RoadNetwork network, Monitor monitor) {
    RoadTable table = grownBy(more);
    network.measure(table.places, places.size(), table::set, monitor);
    return table;
  }

  /** The legs between places of this table, which may repeat. */
  Legs between(List<Point> wanted) {
    int[] row = wanted.stream().mapToInt(rows::get).toArray();
    return new Legs() {
      @Override
      public double distance(int from, int to) {
        return kilometres[row[from]][row[to]];
      }

      @Override
      public double time(int from, int to) {
        return minutes[row[from]][row[to]];
      }
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RoadTable that
        && places.equals(that.places)
        && Arrays.deepEquals(kilometres, that.kilometres)
        && Arrays.deepEquals(minutes, that.minutes);
  }

  @Override
  public int hashCode() {
    return places.hashCode();
  }

  private RoadTable grownBy(List<Point> more) {
    List<Point> all = new ArrayList<>(places);
    all.addAll(more);
    return new RoadTable(all, grown(kilometres, all.size()), grown(minutes, all.size()));
  }

  private void set(int from, int to, double distance, double time) {
    kilometres[from][to] = distance;
    minutes[from][to] = time;
  }

  private static double[][] grown(double[][] table, int size) {
    double[][] larger = new double[size][];
    Arrays.setAll(
        larger, row -> row < table.length ? Arrays.copyOf(table[row], size) : new double[size]);
    return larger;
  }
}
