package org.rootgap.solver.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.rootgap.model.solve.Coordinator;
import org.rootgap.model.wire.Decoder;
import org.rootgap.model.wire.Encoder;

/**
 * A worker's view of its coordinator's tree. The bounds found here are those of single nodes: they
 * go back to the coordinator, and never to this process's search.
 */
final class BorrowedTree<N> implements Tree<N> {
  /** Quick nodes are not worth a journey each, so a thread goes on below its node for this long. */
  private static final long SLICE_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Search search;
  private final NodeFormat<N> format;
  private final Deque<Task> tasks = new ArrayDeque<>();
  private volatile int openCount;

  private record Task(byte[] request, CompletableFuture<byte[]> answer) {}

  private BorrowedTree(Search search, NodeFormat<N> format) {
    this.search = search;
    this.format = format;
  }

  static <N> Tree<N> serving(
      Coordinator coordinator, Search search, NodeFormat<N> format, int threads) {
    BorrowedTree<N> tree = new BorrowedTree<>(search, format);
    coordinator.serve(threads, search::adopt, tree::accept);
    return tree;
  }

  @Override
  public boolean solveNext(NodeSolver<N> solver) {
    Task task = next();
    if (task == null) return false;
    Decoder in = new Decoder(task.request());
    if (in.number() != format.signature())
      throw new IllegalStateException("this version puts the problem in other terms");
    task.answer().complete(in.flag() ? solver.runErrand(in) : answer(Assignment.read(in), solver));
    return true;
  }

  @Override
  public synchronized void awaitNode() {
    try {
      if (tasks.isEmpty()) wait(SearchTree.IDLE_MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      search.finish();
    }
  }

  @Override
  public boolean isDone() {
    return search.stopped();
  }

  @Override
  public int openCount() {
    return openCount;
  }

  @Override
  public long bound() {
    return 0;
  }

  private synchronized CompletableFuture<byte[]> accept(byte[] request) {
    Task task = new Task(request, new CompletableFuture<>());
    tasks.add(task);
    notifyAll();
    return task.answer();
  }

  private synchronized Task next() {
    return tasks.poll();
  }

  private byte[] answer(Assignment<N> assignment, NodeSolver<N> solver) {
    if (!assignment.incumbent().isMatchedBy(search))
      throw new IllegalStateException("the coordinator's plan does not pass the checker here");
    openCount = assignment.openCount();
    long began = System.nanoTime();
    PriorityQueue<Leaf<N>> open = new PriorityQueue<>(Comparator.comparingLong(Leaf::bound));
    open.add(assignment.leaf());
    List<Leaf<N>> left = new ArrayList<>();
    int nodes = 0;
    do {
      for (Leaf<N> leaf : solve(open.poll(), solver))
        (leaf.kind() == Leaf.Kind.PLAIN ? open : left).add(leaf);
      open.removeIf(leaf -> search.prunes(leaf.bound()));
    } while (++nodes < assignment.mostNodes()
        && !open.isEmpty()
        && System.nanoTime() - began < SLICE_NANOSECONDS);
    left.addAll(open);
    Assignment.Outcome<N> outcome = new Assignment.Outcome<>(search.incumbent(), left, nodes);
    return Encoder.bytesOf(
        out -> {
          outcome.write(format, out);
          search.tally().handOverCuts(out);
        });
  }

  /** What is left of a node: its children, nothing, or itself if it is given up. */
  private List<Leaf<N>> solve(Leaf<N> leaf, NodeSolver<N> solver) {
    NodeBound bound = NodeBound.from(leaf.bound());
    List<N> children = solver.solve(leaf.parcel().open(format), bound);
    if (search.prunes(bound.get())) return List.of();
    if (children.isEmpty())
      return List.of(new Leaf<>(leaf.parcel(), bound.get(), Leaf.Kind.RETURNED));
    return Parcel.ofSiblings(children).stream()
        .map(child -> new Leaf<>(child, bound.get(), Leaf.Kind.PLAIN))
        .toList();
  }
}
