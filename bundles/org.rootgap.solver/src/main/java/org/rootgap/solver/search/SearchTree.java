package org.rootgap.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.model.solve.SolveEvent.Stage;

/**
 * Best-first branch and bound over nodes of type {@code N}, on any number of threads. The bound
 * that it gives the search is the least over the nodes that are open, in hand, or given up.
 */
public final class SearchTree<N> {
  private static final long IDLE_MILLISECONDS = 20;

  private final Search search;
  private final PriorityQueue<Entry> open =
      new PriorityQueue<>(
          Comparator.<Entry>comparingLong(entry -> entry.bound)
              .thenComparingLong(entry -> -entry.serial));
  private final List<Entry> inHand = new ArrayList<>();
  private long givenUp = Search.CLOSED;
  private long created;
  private long started;

  /** A tree that holds only its root. */
  public SearchTree(Search search, N root) {
    this.search = search;
    open.add(new Entry(root, 0));
  }

  /** Solves nodes on the calling thread until the tree is done or the search has stopped. */
  public void run(NodeSolver<N> solver) {
    while (!isDone()) {
      if (!solveNext(solver)) awaitNode();
    }
  }

  /** Solves the best open node. Returns false at once if there is none to take. */
  public boolean solveNext(NodeSolver<N> solver) {
    Entry entry = take();
    if (entry == null) return false;
    // After an exception the node stays in hand, so that its bound still counts.
    settle(entry, solver.solve(entry.node, entry));
    return true;
  }

  /** The nodes that wait to be solved. */
  public synchronized int openCount() {
    return open.size();
  }

  /** Whether no node will be solved any more. */
  public synchronized boolean isDone() {
    return search.stopped() || inHand.isEmpty() && !hasNodeToTake();
  }

  /** Waits a moment for another thread to open a node. */
  public synchronized void awaitNode() {
    try {
      if (!hasNodeToTake() && !isDone()) wait(IDLE_MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      search.finish();
    }
  }

  private boolean hasNodeToTake() {
    return !open.isEmpty() && started < search.options().nodeLimit();
  }

  private synchronized Entry take() {
    if (!open.isEmpty() && search.prunes(open.peek().bound)) open.clear();
    if (!hasNodeToTake() || search.stopped()) return null;
    Entry entry = open.poll();
    inHand.add(entry);
    started++;
    search.tally().addNode();
    return entry;
  }

  private synchronized void settle(Entry entry, List<N> children) {
    boolean closed = search.prunes(entry.bound);
    if (entry.isRoot()) search.reached(Stage.ROOT_ENDED);
    if (!closed && children.isEmpty()) {
      givenUp = Math.min(givenUp, entry.bound);
    } else if (!closed) {
      search.reached(Stage.BRANCHED);
      for (int child = children.size() - 1; child >= 0; child--)
        open.add(new Entry(children.get(child), entry.bound));
    }
    inHand.remove(entry);
    publish();
    search.report(new SolveEvent.NodeSolved(started - inHand.size(), open.size() + inHand.size()));
    notifyAll();
  }

  private void publish() {
    search.raiseBound(bound());
  }

  /** The bound of this tree alone. */
  public synchronized long bound() {
    long least = open.isEmpty() ? givenUp : Math.min(givenUp, open.peek().bound);
    for (Entry entry : inHand) least = Math.min(least, entry.bound);
    return least;
  }

  private final class Entry implements NodeBound {
    private final N node;
    private final long serial = created++;
    private volatile long bound;

    Entry(N node, long bound) {
      this.node = node;
      this.bound = bound;
    }

    boolean isRoot() {
      return serial == 0;
    }

    @Override
    public long get() {
      return bound;
    }

    @Override
    public void raise(long raised) {
      if (raised <= bound) return;
      synchronized (SearchTree.this) {
        bound = raised;
        if (isRoot()) search.raiseRootBound(raised);
        publish();
      }
    }
  }
}
