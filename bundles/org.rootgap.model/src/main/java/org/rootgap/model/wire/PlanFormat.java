package org.rootgap.model.wire;

import org.rootgap.model.Plan;
import org.rootgap.model.Route;

/** A plan as bytes. */
public final class PlanFormat {
  private PlanFormat() {}

  /** Writes a plan of either kind. */
  public static void write(Plan plan, Encoder out) {
    out.list(plan.routes(), route -> out.text(route.vehicleType()).list(route.stops(), out::text));
    out.list(plan.chosen(), out::natural);
  }

  /** Reads a plan, which nobody has checked. */
  public static Plan read(Decoder in) {
    return new Plan(in.list(() -> new Route(in.text(), in.list(in::text))), in.list(in::natural));
  }
}
