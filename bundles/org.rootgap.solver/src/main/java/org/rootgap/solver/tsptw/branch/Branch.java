package org.rootgap.solver.tsptw.branch;

import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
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

  /** Reads what {@link #write} wrote. */
  public static Branch read(Decoder in) {
    return new Branch(Question.read(in), in.flag());
  }

  /** Writes the question and its answer. */
  public void write(Encoder out) {
    question.write(out);
    out.flag(yes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Branch that && question.equals(that.question) && yes == that.yes;
  }

  @Override
  public int hashCode() {
    return question.hashCode();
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
