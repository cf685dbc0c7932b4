package org.rootgap.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.routing.util.parsers.OSMRoadClassParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What is stored of each road, and the seconds that a car takes on it, by GraphHopper's rules of
 * access and speed. Its own weighting for this would compile Java at every start.
 */
final class Car implements Weighting {
  private static final String NAME = "car";
  private static final double SECONDS_PER_METRE_AT_1_KMH = 3.6;
  private static final Set<RoadClass> MAJOR =
      EnumSet.of(RoadClass.MOTORWAY, RoadClass.TRUNK, RoadClass.PRIMARY, RoadClass.SECONDARY);

  /** Marks the roads of small pieces of network, which a car cannot both enter and leave. */
  final BooleanEncodedValue cutOff = Subnetwork.create(NAME);

  final EncodingManager encoding;
  private final BooleanEncodedValue open = VehicleAccess.create(NAME);
  private final DecimalEncodedValue speed = VehicleSpeed.create(NAME, 7, 2, true);
  private final BooleanEncodedValue roundabout = Roundabout.create();
  private final DecimalEncodedValue ferrySpeed = FerrySpeed.create();
  private final EnumEncodedValue<RoadClass> roadClass = RoadClass.create();

  Car() {
    encoding =
        EncodingManager.start()
            .add(open)
            .add(speed)
            .add(roundabout)
            .add(ferrySpeed)
            .add(roadClass)
            .add(cutOff)
            .build();
  }

  /** The readers of a way's tags. The last two use what the others have stored. */
  OSMParsers parsers() {
    OSMParsers parsers = new OSMParsers();
    List.of("footway", "cycleway", "path", "pedestrian", "steps", "bridleway")
        .forEach(parsers::addIgnoredHighway);
    return parsers
        .addWayTagParser(new OSMRoundaboutParser(roundabout))
        .addWayTagParser(new OSMRoadClassParser(roadClass))
        .addWayTagParser(new FerrySpeedCalculator(ferrySpeed))
        .addWayTagParser(new CarAccessParser(encoding, new PMap()))
        .addWayTagParser(new CarAverageSpeedParser(encoding));
  }

  boolean mayDrive(EdgeIteratorState road) {
    return Double.isFinite(Math.min(calcEdgeWeight(road, false), calcEdgeWeight(road, true)));
  }

  boolean isMajor(EdgeIteratorState road) {
    return MAJOR.contains(road.get(roadClass));
  }

  @Override
  public double calcMinWeightPerDistance() {
    return SECONDS_PER_METRE_AT_1_KMH / speed.getMaxStorableDecimal();
  }

  @Override
  public double calcEdgeWeight(EdgeIteratorState road, boolean reverse) {
    double kmh = reverse ? road.getReverse(speed) : road.get(speed);
    boolean allowed = kmh > 0 && (reverse ? road.getReverse(open) : road.get(open));
    return allowed
        ? SECONDS_PER_METRE_AT_1_KMH * road.getDistance() / kmh
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public long calcEdgeMillis(EdgeIteratorState road, boolean reverse) {
    return Math.round(1000 * calcEdgeWeight(road, reverse));
  }

  @Override
  public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
    return 0;
  }

  @Override
  public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
    return 0;
  }

  @Override
  public boolean hasTurnCosts() {
    return false;
  }

  @Override
  public String getName() {
    return NAME;
  }
}
