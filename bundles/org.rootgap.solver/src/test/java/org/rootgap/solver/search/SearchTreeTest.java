package org.rootgap.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rootgap.lp.LpException;
import org.rootgap.model.Instance;
import org.rootgap.model.solve.Result;
import org.rootgap.model.solve.SolveEvent;
import org.rootgap.model.solve.SolveOptions;
import org.rootgap.model.solve.Status;
import org.rootgap.solver.RandomInstances;

class SearchTreeTest {
  private static final Instance INSTANCE = RandomInstances.with(1, 3, Set.of());

  private final List<Double> bounds = new ArrayList<>();

  @Test
  void provesInfeasibilityOnlyWhenEveryLeafIsClosed() {
    assertThat(searched(SolveOptions.defaults(), -1).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aNodeThatIsGivenUpKeepsItsBound() {
    Result result = searched(SolveOptions.defaults(), 11);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.lowerBound()).hasValue(11);
    assertThat(bounds).isSorted();
  }

  @Test
  void theNodeLimitLeavesTheLeastOpenBound() {
    Result result = searched(SolveOptions.defaults().withNodeLimit(3), -1);
    assertThat(result.effort().nodes()).isEqualTo(3);
    assertThat(result.lowerBound()).hasValue(2);
  }

  @Test
  void aBreakdownIsAFailureAndNoProof() {
    Search search = search(SolveOptions.defaults());
    SearchTree<Integer> tree = new SearchTree<>(search, 1);
    Crew.run(
        search,
        2,
        worker ->
            tree.run(
                (node, bound) -> {
                  throw new LpException("no basis");
                }));
    assertThat(search.result().status()).isEqualTo(Status.FAILED);
    assertThat(search.result().reason()).hasValue("no basis");
  }

  /**
   * Node k has the bound k and the children 2k and 2k + 1; those from 8 on are closed, but for one.
   */
  private Result searched(SolveOptions options, int givenUp) {
    Search search = search(options);
    new SearchTree<>(search, 1)
        .run(
            (node, bound) -> {
              bound.raise(node < 8 || node == givenUp ? search.scale().ticks(node) : Search.CLOSED);
              return node < 8 ? List.of(2 * node, 2 * node + 1) : List.of();
            });
    return search.result();
  }

  private Search search(SolveOptions options) {
    return new Search(
        INSTANCE,
        options,
        event -> {
          if (event instanceof SolveEvent.BoundRaised raised) bounds.add(raised.bound());
        },
        () -> false,
        CostScale.of(new Decimals().add(1), 1000));
  }
}
