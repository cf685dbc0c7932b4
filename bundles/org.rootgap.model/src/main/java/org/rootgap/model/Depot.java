package org.rootgap.model;

import java.util.Optional;

/** Where vehicles start and end. */
public record Depot(String id, String name, Optional<Point> location, TimeWindow window)
    implements Site {
  /** Refuses a blank id. */
  public Depot {
    Require.id(id, "depot");
  }

  /** An unnamed depot that is always open. */
  public static Depot at(String id, double x, double y) {
    return new Depot(id, "", Optional.of(new Point(x, y)), TimeWindow.ALWAYS);
  }

  /** This depot with other opening times. */
  public Depot withWindow(TimeWindow other) {
    return new Depot(id, name, location, other);
  }
}
