package org.rootgap.solver.bcp.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rootgap.solver.bcp.cuts.CliqueCut;
import org.rootgap.solver.bcp.cuts.Rank1Cut;
import org.rootgap.solver.bcp.master.Duals;
import org.rootgap.solver.bcp.master.Quantity;

/**
 * The marks of one pricing problem: ng memory, and the states of the cuts whose duals are not zero.
 */
public final class Marks {
  /** By number. Number v is the ng bit of vertex v; the cuts follow, the dearest first. */
  final List<Field> fields = new ArrayList<>();

  final VertexMarks[] at;

  /** The words of marks in every label. */
  final int words;

  /** Null if no clique has a dual. */
  final CliqueMarks cliques;

  /** The marks for these duals, among so many vertices. */
  public Marks(int size, Neighbourhoods neighbourhoods, Duals duals) {
    IntStream.Builder[] present = new IntStream.Builder[size];
    for (int vertex = 0; vertex < size; vertex++) {
      fields.add(new Field.Remembered(vertex));
      present[vertex] = IntStream.builder();
      for (int member : neighbourhoods.of(vertex)) present[vertex].add(member);
    }
    for (Field field : cutFields(duals)) {
      int number = fields.size();
      fields.add(field);
      IntStream vertices =
          field instanceof Field.Sum sum ? sum.cut().memory().vertices() : IntStream.range(0, size);
      vertices.forEach(vertex -> present[vertex].add(number));
    }
    at = new VertexMarks[size];
    Arrays.setAll(at, vertex -> new VertexMarks(vertex, present[vertex].build().toArray(), fields));
    words = Arrays.stream(at).mapToInt(VertexMarks::words).max().orElseThrow();
    cliques =
        fields.stream().anyMatch(Field.Clique.class::isInstance)
            ? new CliqueMarks(fields, at)
            : null;
  }

  /** Writes the bits at one vertex that live on along the leg to another. */
  void writeSurvivors(int from, int to, long[] mask, int maskAt) {
    VertexMarks here = at[from];
    short[] there = at[to].startOf;
    Arrays.fill(mask, maskAt, maskAt + words, 0);
    for (int field : here.fields) {
      if (there[field] < 0
          || fields.get(field) instanceof Field.Sum sum && !sum.cut().memory().keeps(from, to))
        continue;
      int start = here.startOf[field];
      mask[maskAt + (start >> 6)] |= here.siblings[start];
    }
  }

  private static List<Field> cutFields(Duals duals) {
    List<Field> cuts = new ArrayList<>();
    for (int row = 0; row < duals.rows().size(); row++) {
      long penalty = -duals.ofRow(row);
      Quantity quantity = duals.rows().get(row).quantity();
      if (penalty > 0 && quantity instanceof Rank1Cut cut) cuts.add(new Field.Sum(cut, penalty));
      if (penalty > 0 && quantity instanceof CliqueCut cut)
        cuts.add(new Field.Clique(cut, penalty));
    }
    cuts.sort(Comparator.comparingLong(field -> -field.penalty()));
    return cuts;
  }
}
