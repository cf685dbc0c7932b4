package org.rootgap.io.vrplib;

import java.util.Arrays;
import java.util.Optional;

/** The keywords that Rootgap models. A file with any other is refused. */
enum Keyword {
  NAME,
  COMMENT,
  TYPE,
  DIMENSION,
  CAPACITY,
  DISTANCE,
  SERVICE_TIME,
  VEHICLES,
  VEHICLES_MAX_DISTANCE,
  VEHICLES_MAX_DURATION,
  EDGE_WEIGHT_TYPE,
  EDGE_WEIGHT_FORMAT,
  NODE_COORD_TYPE,
  DISPLAY_DATA_TYPE,
  NODE_COORD_SECTION,
  DISPLAY_DATA_SECTION,
  DEMAND_SECTION,
  SERVICE_TIME_SECTION,
  TIME_WINDOW_SECTION,
  DEPOT_SECTION,
  EDGE_WEIGHT_SECTION,
  CAPACITY_SECTION,
  VEHICLES_DEPOT_SECTION,
  VEHICLES_FIXED_COST_SECTION,
  VEHICLES_UNIT_DISTANCE_COST_SECTION,
  EOF;

  static Optional<Keyword> named(String word) {
    return Arrays.stream(values())
        .filter(keyword -> keyword.name().equalsIgnoreCase(word))
        .findFirst();
  }

  boolean isSection() {
    return name().endsWith("_SECTION");
  }
}
