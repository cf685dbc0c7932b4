package org.rootgap.solver.search;

import org.rootgap.model.solve.Workers;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;

/** Keeps a cluster's workers busy with the best nodes of a tree, from a thread of its own. */
final class Lender<N> {
  private final Search search;
  private final SearchTree<N> tree;
  private final NodeFormat<N> format;
  private final Workers workers;

  Lender(Search search, SearchTree<N> tree, NodeFormat<N> format, Workers workers) {
    this.search = search;
    this.tree = tree;
    this.format = format;
    this.workers = workers;
  }

  /** The thread ends with the tree. */
  void start() {
    Thread thread = new Thread(() -> search.guard(this::lendAll), "rootgap-lender");
    thread.setDaemon(true);
    thread.start();
  }

  private void lendAll() {
    while (!tree.isDone()) tree.lend(workers).ifPresent(this::send);
  }

  private void send(SearchTree<N>.Loan loan) {
    // Under a limit on nodes the tree must count each one before it is solved.
    int mostNodes = search.options().nodeLimit() == Long.MAX_VALUE ? Integer.MAX_VALUE : 1;
    Assignment<N> task =
        new Assignment<>(search.incumbent(), loan.leaf(), mostNodes, tree.openCount());
    loan.seat()
        .ask(
            Encoder.bytesOf(
                out -> task.write(format, Assignment.writeHeading(format.signature(), false, out))))
        .thenAccept(answer -> receive(loan, new Decoder(answer)))
        .whenComplete(
            (done, failure) -> {
              if (failure == null) return;
              loan.seat().dismiss(Errands.describe(failure));
              loan.writeOff();
            });
  }

  private void receive(SearchTree<N>.Loan loan, Decoder answer) {
    Assignment.Outcome<N> outcome = Assignment.Outcome.read(answer);
    if (!outcome.incumbent().isMatchedBy(search) && !search.stopped())
      throw new IllegalStateException("the checker does not pass its plan at the cost it claims");
    search.tally().addCuts(answer);
    loan.repay(outcome.leaves(), outcome.nodes());
  }
}
