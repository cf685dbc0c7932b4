package org.rootgap.solver.spp;

import java.util.BitSet;
import java.util.Optional;
import org.rootgap.solver.spp.matrix.Domain;
import org.rootgap.solver.spp.matrix.Matrix;

/**
 * An open part of the problem.
 *
 * @param columns those that it allows; never changed
 * @param from the relaxation's state at its parent; absent at the root, and where a checkpoint had
 *     no room for it
 */
record Node<S>(BitSet columns, Optional<S> from, int depth) {
  static <S> Node<S> root(Matrix matrix) {
    return new Node<>(new Domain(matrix).asSet(), Optional.empty(), 0);
  }
}
