package org.rootgap.solver.tsptw.branch;

import org.rootgap.solver.tsptw.bucket.BucketGraph;
import org.rootgap.solver.tsptw.cuts.Row;

/** One answer to a question, as a row of the LP. */
public final class Branch implements Row {
  final Question question;
  private final boolean yes;

  Branch(Question question, boolean yes) {
    this.question = question;
    this.yes = yes;
  }

  @Override
  public int limit() {
    return yes ? 1 : 0;
  }

  @Override
  public boolean atLeast() {
    return yes;
  }

  @Override
  public boolean concerns(int from) {
    return question.concerns(from);
  }

  @Override
  public boolean counts(BucketGraph graph, int arc) {
    return question.counts(graph, arc);
  }
}
