package org.rootgap.solver.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;

/**
 * An open node: as the solver's object, or as its description. Each is made from the other only
 * when it is needed, so a search that is neither saved nor shared describes nothing.
 */
sealed interface Parcel<N> {
  N open(NodeFormat<N> format);

  byte[] decisions(NodeFormat<N> format);

  Optional<Heritage> heritage(NodeFormat<N> format);

  static <N> Parcel<N> of(N node) {
    return ofSiblings(List.of(node)).get(0);
  }

  /** The children of one node, whose heritage is written once for all. */
  static <N> List<Parcel<N>> ofSiblings(List<N> nodes) {
    AtomicReference<Heritage> shared = new AtomicReference<>();
    return nodes.stream().<Parcel<N>>map(node -> new Live<>(node, shared)).toList();
  }

  /** A node that this process made. */
  record Live<N>(N node, AtomicReference<Heritage> shared) implements Parcel<N> {
    @Override
    public N open(NodeFormat<N> format) {
      return node;
    }

    @Override
    public byte[] decisions(NodeFormat<N> format) {
      return Encoder.bytesOf(out -> format.writeDecisions(node, out));
    }

    @Override
    public Optional<Heritage> heritage(NodeFormat<N> format) {
      return Optional.of(
          shared.updateAndGet(known -> known == null ? format.heritage(node) : known));
    }
  }

  /** A node from a checkpoint or from another process. */
  record Described<N>(byte[] own, Optional<Heritage> shared) implements Parcel<N> {
    @Override
    public N open(NodeFormat<N> format) {
      return format.read(new Decoder(own), shared);
    }

    @Override
    public byte[] decisions(NodeFormat<N> format) {
      return own;
    }

    @Override
    public Optional<Heritage> heritage(NodeFormat<N> format) {
      return shared;
    }
  }
}
