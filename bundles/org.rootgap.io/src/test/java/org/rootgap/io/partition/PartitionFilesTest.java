package org.rootgap.io.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rootgap.model.Candidate;
import org.rootgap.model.Partitioning;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Source;

class PartitionFilesTest {
  private static final String LIBRARY = "3 3\n1 2 1 2\n-1.5 2\n2 3 5 3 1 2 3\n";
  private static final String TABLE = "name,cost,tasks\na,1,x y\nb,-1.5,y z\nc,5,x y z\n";
  private static final String MPS =
      """
      * A comment
      NAME three
      ROWS
       N COST
       E x
       E y
       E z
      COLUMNS
       M 'MARKER' 'INTORG'
       a COST 1 x 1
       a y 1
       b COST -1.5 y 1
       b z 1
       M 'MARKER' 'INTEND'
       c COST 5 x 1
       c y 1 z 1
      RHS
       RHS x 1 y 1
       RHS z 1
      BOUNDS
       UP B a 1
       BV B c
      ENDATA
      """;

  private final List<String> warnings = new ArrayList<>();

  private Partitioning read(Importer importer, byte[] content) throws FileException {
    Source source = new Source("file", content);
    assertThat(importer.recognises(source)).isTrue();
    return (Partitioning) importer.read(source, warnings::add).problem();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static void assertIsTheExample(Partitioning problem) {
    assertThat(problem.tasks()).hasSize(3);
    assertThat(problem.candidates()).extracting(Candidate::cost).containsExactly(1.0, -1.5, 5.0);
    assertThat(problem.candidates().stream().map(Candidate::tasks).toList())
        .isEqualTo(List.of(List.of(0, 1), List.of(1, 2), List.of(0, 1, 2)));
  }

  @Test
  void readsTheLibrarysLayoutWhereverItsLinesBreak() throws FileException {
    assertIsTheExample(read(new OrLibraryImporter(), bytes(LIBRARY)));
  }

  @Test
  void readsMpsPlainAndGzipped() throws IOException {
    assertIsTheExample(read(new MpsImporter(), bytes(MPS)));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes(MPS));
    }
    assertIsTheExample(read(new MpsImporter(), packed.toByteArray()));
    assertThatThrownBy(() -> read(new MpsImporter(), Arrays.copyOf(packed.toByteArray(), 40)))
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE,
        "Name;Cost (EUR);Tasks\n"
            + "a;1;trip 1, trip 2\n"
            + "b;-1,5;trip 2, trip 3\n"
            + "c;5;trip 1, trip 2, trip 3\n",
        "My duties\n\ncost,tasks\n1,x,y\n-1.5,y,z\n5,x,y,z\n",
        "tasks,duty,cost\nx;y;z,required,\nx;y,a,1\ny;z,b,-1.5\nx;y;z,c,5\n"
      })
  void readsTablesAsPeopleWriteThem(String table) throws FileException {
    assertIsTheExample(read(new CandidatesImporter(), bytes(table)));
    assertThat(warnings).isEmpty();
  }

  @Test
  void saysWhenItHasGuessedTheCodePage() throws FileException {
    byte[] latin = TABLE.replace("a,1", "Früh,1").getBytes(StandardCharsets.ISO_8859_1);
    assertThat(read(new CandidatesImporter(), latin).candidates().get(0).name()).isEqualTo("Früh");
    assertThat(warnings).singleElement().asString().contains("UTF-8");
  }

  @Test
  void readsAWorkbookAndNamesTheColumnThatItDoesNotUse() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", null)) {
      workbook.newWorksheet("Notes").value(0, 0, "Nothing here");
      Worksheet sheet = workbook.newWorksheet("Duties");
      List<String> lines = TABLE.lines().toList();
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split(",");
        sheet.value(row, 0, row == 0 ? "depot" : "North");
        if (row == 0) sheet.value(row, 1, cells[1]);
        else sheet.value(row, 1, Double.valueOf(cells[1]));
        sheet.value(row, 2, cells[2]);
      }
    }
    assertIsTheExample(read(new CandidatesImporter(), out.toByteArray()));
    assertThat(warnings).containsExactly("file, sheet Duties: the column \"depot\" is not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          library | 2 1 2      | 2 1 4        | line 2: column 1 has row 4, and the rows are 1 to 3
          library | 2 1 2      | 2 1 1        | line 2: column 1 has row 1 twice
          library | 3 3        | 3 4          | line 4: the file ends in column 4 of 4
          library | 3 3        | 3 2          | line 4: "5" comes after the last of the 2 columns
          library | 3 3        | 2000000000 3 | line 1: the file is too short
          mps     | E y        | G y          | line 6: this is not a set partitioning problem: row y is an inequality
          mps     | a y 1      | a y 2        | line 11: this is not a set partitioning problem: column a has 2 in row y
          mps     | a y 1      | a w 1        | line 11: there is no row "w"
          mps     | RHS z 1    | RHS z 2      | row z has the right side 2
          mps     | RHS z 1    | RHS x 1      | row z has no right side of 1
          mps     | RHS z 1    | RHS COST 7   | the free row COST has a constant
          mps     | BV B c     | UP B c 1     | line 15: this is not a set partitioning problem: column c is continuous
          mps     | UP B a 1   | LO B a 1     | column a is not bounded by 0 and 1
          mps     | NAME three | OBJSENSE MAX | it does not minimise
          mps     | BOUNDS     | RANGES       | a row has a range
          mps     | BOUNDS     | SOS          | the section "SOS" is not read
          mps     | ENDATA     | * lost       | the file ends before ENDATA
          table   | b,-1.5     | b,dear       | line 3: the cost "dear" is not a number
          table   | b,-1.5     | b,           | line 3: the cost is missing
          table   | 1,x y      | 1,x x        | line 2: the task "x" is listed twice
          table   | 1,x y      | 1,           | line 2: there are no tasks
          table   | 5,x y z    | 5,x;y;z      | line 2: "x y" may be one task or several
          table   | a,1        | required,    | line 3: the task "z" is not among the required ones
          """)
  void refusesWithThePlaceAndTheCause(String format, String was, String is, String message) {
    Importer importer =
        format.equals("mps")
            ? new MpsImporter()
            : format.equals("table") ? new CandidatesImporter() : new OrLibraryImporter();
    String text = format.equals("mps") ? MPS : format.equals("table") ? TABLE : LIBRARY;
    assertThatThrownBy(() -> read(importer, bytes(text.replace(was, is))))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 600, seed = "1")
  void aDamagedFileIsReadOrRefusedButNeverBreaksTheReader(@ForAll long seed) {
    Random random = new Random(seed);
    int format = random.nextInt(3);
    Importer importer =
        List.of(new MpsImporter(), new CandidatesImporter(), new OrLibraryImporter()).get(format);
    StringBuilder text = new StringBuilder(List.of(MPS, TABLE, LIBRARY).get(format));
    int at = random.nextInt(text.length());
    text.replace(
        at,
        at + random.nextInt(8),
        List.of("", " ", "\n", "9", "\"", ";", "-").get(random.nextInt(7)));
    Source source = new Source("file", bytes(text.toString()));
    try {
      if (importer.recognises(source))
        assertThat(importer.read(source, warning -> {}).problem()).isInstanceOf(Partitioning.class);
    } catch (FileException refused) {
      assertThat(refused).hasMessageStartingWith("file");
    }
  }
}
