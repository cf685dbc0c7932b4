package org.rootgap.model.table;

import java.util.List;
import org.rootgap.model.table.Unit.Dimension;

/** What a column can mean. */
public enum Field {
  ID("id", "Id"),
  NAME("name", "Name"),
  TYPE("type", "Type"),
  X("x", "X"),
  Y("y", "Y"),
  LATITUDE("latitude", "Latitude"),
  LONGITUDE("longitude", "Longitude"),
  POSITION("position", "Latitude and longitude"),
  DEMAND("demand", "Demand"),
  SERVICE("service", "Service time"),
  READY("ready", "Start of window or shift"),
  DUE("due", "End of window or shift"),
  WINDOW("window", "Window or shift"),
  DEPOT("depot", "Depot"),
  CAPACITY("capacity", "Vehicle capacity"),
  COUNT("count", "Number of vehicles"),
  LEAST("least", "Least number of vehicles"),
  FIXED_COST("fixed-cost", "Fixed cost"),
  DISTANCE_COST("distance-cost", "Cost per distance"),
  MAX_DURATION("max-duration", "Longest duration"),
  MAX_LENGTH("max-length", "Greatest length"),
  OPEN_END("open-end", "Ends at last customer"),
  SPEED("speed", "Speed"),
  RULE("rule", "Distance rule"),
  CRS("crs", "Coordinate system");

  private final String id;
  private final String label;

  Field(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /** The name in options and messages. */
  public String id() {
    return id;
  }

  /** The name for people. */
  public String label() {
    return label;
  }

  /** The units in which it can be given; none where it has no unit. */
  public List<Unit> units() {
    return switch (this) {
      case DEMAND, CAPACITY -> Dimension.MASS.units();
      case SERVICE, READY, DUE, WINDOW, MAX_DURATION -> Dimension.TIME.units();
      case MAX_LENGTH, DISTANCE_COST -> Dimension.LENGTH.units();
      case SPEED -> Dimension.SPEED.units();
      default -> List.of();
    };
  }
}
