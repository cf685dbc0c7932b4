package org.rootgap.solver.search;

import java.util.List;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;

/**
 * A node as it goes to a worker, who searches below it for a moment and answers with what is still
 * open there.
 *
 * @param mostNodes how many nodes the worker may solve
 * @param openCount the nodes that wait in the coordinator's tree
 */
record Assignment<N>(Incumbent incumbent, Leaf<N> leaf, int mostNodes, int openCount) {
  /** The start of each task: whose terms it is in, and whether it is an errand or an assignment. */
  static Encoder writeHeading(long signature, boolean isErrand, Encoder out) {
    return out.number(signature).flag(isErrand);
  }

  void write(NodeFormat<N> format, Encoder out) {
    incumbent.write(out);
    Leaf.write(List.of(leaf), format, Long.MAX_VALUE, out);
    out.natural(mostNodes).natural(openCount);
  }

  static <N> Assignment<N> read(Decoder in) {
    return new Assignment<>(
        Incumbent.read(in), Leaf.<N>read(in).get(0), in.natural(), in.natural());
  }

  /**
   * A worker's answer.
   *
   * @param leaves hold every plan of the node at or below the incumbent's ceiling
   */
  record Outcome<N>(Incumbent incumbent, List<Leaf<N>> leaves, int nodes) {
    void write(NodeFormat<N> format, Encoder out) {
      incumbent.write(out);
      Leaf.write(leaves, format, Long.MAX_VALUE, out);
      out.natural(nodes);
    }

    static <N> Outcome<N> read(Decoder in) {
      return new Outcome<>(Incumbent.read(in), Leaf.read(in), in.natural());
    }
  }
}
