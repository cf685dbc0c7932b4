package org.rootgap.solver.spp;

import java.util.Optional;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;
import org.rootgap.solver.search.Heritage;
import org.rootgap.solver.search.NodeFormat;
import org.rootgap.solver.spp.bound.StateFormat;

/**
 * Describes a node by the columns of the presolved matrix that it allows. Its heritage is the state
 * in which its parent left the relaxation.
 */
record NodeCoding<S>(long signature, StateFormat<S> states) implements NodeFormat<Node<S>> {
  @Override
  public void writeDecisions(Node<S> node, Encoder out) {
    out.set(node.columns()).natural(node.depth());
  }

  @Override
  public Heritage heritage(Node<S> node) {
    return Heritage.of(out -> out.optional(node.from(), state -> states.write(state, out)));
  }

  @Override
  public Node<S> read(Decoder decisions, Optional<Heritage> heritage) {
    Optional<S> from =
        heritage.map(Heritage::open).flatMap(in -> in.optional(() -> states.read(in)));
    return new Node<>(decisions.set(), from, decisions.natural());
  }
}
