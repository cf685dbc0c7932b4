package org.rootgap.solver.search;

import java.util.Optional;
import org.rootgap.model.Plan;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.model.wire.PlanFormat;

/**
 * A ceiling with the plan behind it. Whatever a process has discarded, it has discarded against its
 * ceiling; so another may rely on that work only once its own ceiling is as low.
 */
record Incumbent(long ceiling, Optional<Plan> plan) {
  void write(Encoder out) {
    out.number(ceiling).optional(plan, best -> PlanFormat.write(best, out));
  }

  static Incumbent read(Decoder in) {
    return new Incumbent(in.number(), in.optional(() -> PlanFormat.read(in)));
  }

  /**
   * Hands the plan to a search that checks it. Returns whether that has this ceiling or a lower.
   */
  boolean isMatchedBy(Search search) {
    if (search.ceiling() > ceiling) plan.ifPresent(search::adopt);
    return search.ceiling() <= ceiling;
  }
}
