package org.rootgap.model.table;

import java.util.List;
import java.util.stream.Stream;

/** A unit in which a table gives numbers. */
public enum Unit {
  SECONDS("s", Dimension.TIME, 1),
  MINUTES("min", Dimension.TIME, 60),
  HOURS("h", Dimension.TIME, 3600),
  METRES("m", Dimension.LENGTH, 1),
  KILOMETRES("km", Dimension.LENGTH, 1000),
  MILES("mi", Dimension.LENGTH, 1609.344),
  GRAMS("g", Dimension.MASS, 1),
  KILOGRAMS("kg", Dimension.MASS, 1000),
  TONNES("t", Dimension.MASS, 1e6),
  POUNDS("lb", Dimension.MASS, 453.59237),
  KILOMETRES_AN_HOUR("km/h", Dimension.SPEED, 1000),
  MILES_AN_HOUR("mph", Dimension.SPEED, 1609.344);

  /** What a unit measures. */
  public enum Dimension {
    TIME,
    LENGTH,
    MASS,
    SPEED;

    /** The units that measure this. */
    public List<Unit> units() {
      return Stream.of(Unit.values()).filter(unit -> unit.dimension == this).toList();
    }
  }

  private final String symbol;
  private final Dimension dimension;

  /** In the smallest unit of the dimension, so that usual conversions are exact. */
  private final double size;

  Unit(String symbol, Dimension dimension, double size) {
    this.symbol = symbol;
    this.dimension = dimension;
    this.size = size;
  }

  /** The name in options and messages. */
  public String symbol() {
    return symbol;
  }

  /** What it measures. */
  public Dimension dimension() {
    return dimension;
  }

  /** An amount of this unit, in another of the same dimension. */
  public double convert(double amount, Unit target) {
    return target == this ? amount : amount * size / target.size;
  }
}
