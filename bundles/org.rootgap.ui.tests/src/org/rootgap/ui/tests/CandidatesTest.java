package org.rootgap.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rootgap.model.Candidate;
import org.rootgap.model.Partitioning;
import org.rootgap.render.chart.BoundChart;
import org.rootgap.render.map.MapPicture;
import org.rootgap.ui.canvas.PaintedCanvas;
import org.rootgap.ui.files.Opening;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.PartitionDocument;

class CandidatesTest extends WindowFixture {
  @Test
  void solvesAFileOfCandidatesAndExportsTheChosenOnes() throws IOException {
    // Three tasks. The cheapest partition is the second candidate with the fifth.
    willChoose(
        Files.writeString(
            folder.resolve("duties.txt"), "3 5\n9 3 1 2 3\n4 2 1 2\n3 1 1\n5 2 2 3\n2 1 3\n"));
    Hands.clickTool("Open");
    Ui.awaitEqual(5, Screen.table("Candidate")::getItemCount);
    Screen.sentence("3 tasks, 5 candidates");

    Hands.turnTo("Bounds");
    Hands.clickTool("Solve");
    Screen.sentence("Plan 6. Proved optimal.");
    Screen.canvas(BoundChart.class);
    Ui.awaitEqual(List.of("1, 2", "3"), () -> column(3, "Chosen"));

    Path file = folder.resolve("chosen.csv");
    Hands.clickTool("Export");
    Hands.fill("File", file.toString());
    Hands.answer("Export", "Export");
    Screen.sentence("Exported .*chosen.csv");
    List<String> names = Ui.get(() -> column(0, "Chosen"));
    assertEquals(
        names, Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")[0]).toList());
  }

  @Test
  void sortsAndFiltersAHundredThousandCandidatesAndNamesATaskThatNoneCovers() {
    List<Candidate> candidates =
        IntStream.range(0, 100_000)
            .mapToObj(at -> new Candidate("duty" + at, -at, List.of(at % 2)))
            .toList();
    Partitioning problem = new Partitioning("Wide", List.of("early", "late", "night"), candidates);
    Ui.run(() -> Opening.show(new PartitionDocument(problem, Optional.empty())));
    Screen.sentence("There is no plan. No candidate covers task night.");
    Table table = Screen.table("Candidate");
    Ui.awaitEqual(100_000, table::getItemCount);

    Ui.run(() -> table.getColumn(1).notifyListeners(SWT.Selection, new Event()));
    Ui.awaitEqual("duty99999", () -> table.getItem(0).getText(0));
    Text filter = Screen.control(Text.class, "the filter", text -> true);
    Ui.run(() -> filter.setText("EARLY"));
    Ui.awaitEqual(50_000, table::getItemCount);
    Ui.awaitEqual("duty99998", () -> table.getItem(0).getText(0));
  }

  @Test
  void bringsTheMapBackForARoutingInstance() {
    Document routing = open(Examples.line(10));
    PaintedCanvas map = Screen.canvas(MapPicture.class);
    Partitioning problem =
        new Partitioning("Duties", List.of("a"), List.of(new Candidate("A", 1, List.of(0))));
    Ui.run(() -> Opening.show(new PartitionDocument(problem, Optional.empty())));
    Ui.await("the map to go", () -> !map.isVisible());
    Hands.turnTo("Line");
    Ui.await("the map to come back", map::isVisible);
    assertEquals(routing, current());
  }

  private static List<String> column(int index, String table) {
    return Stream.of(Screen.table(table).getItems()).map(item -> item.getText(index)).toList();
  }
}
