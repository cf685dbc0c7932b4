package org.rootgap.solver.spp.bound;

import java.util.List;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.spp.matrix.Row;

/** The state of a {@link Relaxation} as bytes. Safe for several threads. */
public interface StateFormat<S> {
  /** Writes a state. */
  void write(S state, Encoder out);

  /** Reads it back. */
  S read(Decoder in);

  /** Writes cuts. A problem of its own has no side rows, so all its extra rows are cliques. */
  static void writeCliques(List<Row> cliques, Encoder out) {
    out.list(cliques, clique -> out.steps(clique.columns()));
  }

  /** Reads them back. */
  static List<Row> readCliques(Decoder in) {
    return in.list(() -> Row.clique(in.intSteps()));
  }
}
