package org.rootgap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.rootgap.core.Catalogue;
import org.rootgap.core.RefusalException;
import org.rootgap.model.study.MultiplierStudy;
import org.rootgap.model.study.MultiplierStudy.Family;
import org.rootgap.model.study.MultiplierStudy.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code multipliers}. */
@Command(
    mixinStandardHelpOptions = true,
    description = "Derives the best multipliers of rank-1 cuts from the set partitioning polytope.")
final class MultipliersCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "N",
      converter = Values.Count.class,
      description = "The rows, from 2 to 5.")
  private int rows;

  @Option(names = "--json", description = "The findings as one JSON object.")
  private boolean json;

  MultipliersCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, RefusalException {
    MultiplierStudy study = Catalogue.installed().multiplierStudy();
    Findings findings;
    try {
      findings = study.study(rows);
    } catch (IllegalArgumentException e) {
      throw new RefusalException(e.getMessage());
    }
    if (json) JsonLine.print(terminal, out -> writeJson(out, findings));
    else printText(findings);
    return ExitCode.OK;
  }

  private void printText(Findings findings) {
    PrintStream out = terminal.out();
    out.println("The complete set partitioning polytope on " + rows + " rows");
    out.println("Points: " + findings.points());
    out.println(
        "Non-trivial facets: "
            + findings.facets()
            + "; symmetry classes: "
            + findings.facetClasses());
    out.println("Facets of rank 1: " + findings.rank1Facets());
    for (Family family : findings.multipliers()) {
      String numerators =
          family.numerators().stream()
              .map(String::valueOf)
              .collect(Collectors.joining(", ", "(", ")"));
      out.println(
          "  "
              + numerators
              + " / "
              + family.denominator()
              + ": "
              + Wording.count(family.facets(), "facet"));
    }
    out.println(
        "Fractional vertices that these cuts leave: "
            + findings.fractionalVertices()
            + "; symmetry classes: "
            + findings.fractionalVertexClasses());
    out.println(
        findings.separableVertices() == 0
            ? "No rank-1 cut separates any vertex, so these families are all that there are."
            : "Some other rank-1 cut separates " + findings.separableVertices() + " of them.");
  }

  private void writeJson(JsonGenerator out, Findings findings) throws IOException {
    out.writeNumberField("rows", rows);
    out.writeNumberField("points", findings.points());
    out.writeNumberField("facets", findings.facets());
    out.writeNumberField("facetClasses", findings.facetClasses());
    out.writeNumberField("rank1Facets", findings.rank1Facets());
    out.writeNumberField("fractionalVertices", findings.fractionalVertices());
    out.writeNumberField("fractionalVertexClasses", findings.fractionalVertexClasses());
    out.writeNumberField("separableVertices", findings.separableVertices());
    out.writeArrayFieldStart("multipliers");
    for (Family family : findings.multipliers()) {
      out.writeStartObject();
      out.writeArrayFieldStart("numerators");
      for (int numerator : family.numerators()) out.writeNumber(numerator);
      out.writeEndArray();
      out.writeNumberField("denominator", family.denominator());
      out.writeNumberField("facets", family.facets());
      out.writeEndObject();
    }
    out.writeEndArray();
  }
}
