package org.rootgap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rootgap.io.json.ProjectImporter;
import org.rootgap.io.sheet.CsvSheets;
import org.rootgap.io.vrplib.VrplibImporter;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Role;

/** Files past a limit are refused by its name. */
class LimitsTest {
  @Test
  void aHugeFileIsNotRead(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Source.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> Source.of(file)).hasMessageEndingWith("limit of 256 MB");
    assertThatThrownBy(() -> CsvSheets.read(new Source("file", new byte[65 << 20])))
        .hasMessageEndingWith("limit of 64 MB");
  }

  @Test
  void aTableHasOnlySoManyRowsAndColumns() {
    assertThatThrownBy(() -> CsvSheets.read(Fixtures.source("1,2\n".repeat(200_001))))
        .hasMessageEndingWith("limit of 200000 rows");
    assertThatThrownBy(() -> CsvSheets.read(Fixtures.source("1,".repeat(20_000))))
        .hasMessageContaining("limit of 16384 cells");
  }

  @Test
  void aBenchmarkFileHasOnlySoManyLines() {
    Source lines = Fixtures.source("DIMENSION : 1" + "\r1".repeat(2_000_001));
    assertThatThrownBy(() -> new VrplibImporter().read(lines, warning -> {}))
        .hasMessageEndingWith("limit of 2000000");
  }

  @Test
  void jsonHasOnlySoManyLevelsAndValuesButAMatrixIsFree() {
    assertThatThrownBy(() -> readJson("[".repeat(100))).hasMessageContaining("nesting depth");
    assertThatThrownBy(() -> readJson("[" + "{},".repeat(1_000_000) + "{}]"))
        .hasMessageEndingWith("limit of 1000000");
    assertThatThrownBy(() -> readJson("[" + "1,".repeat(1_000_000) + "{}]"))
        .hasMessageEndingWith("limit of 1000000");
    assertThatThrownBy(() -> readJson("[" + "1,".repeat(1_000_000) + "1]"))
        .hasMessageContaining("not a Rootgap instance");
  }

  @Test
  void aSparseSheetClaimsNoMatrix() {
    String sparse = "0" + ",".repeat(15_998) + "1\n" + "1\n".repeat(15_998);
    assertThat(
            Imports.errors(
                Imports.request("id,x,y\ndepot,0,0")
                    .withTable(Role.DISTANCES, Imports.sheet(sparse))))
        .singleElement()
        .asString()
        .contains("square and filled");
  }

  private static void readJson(String value) throws FileException {
    new ProjectImporter().read(Fixtures.source("{\"name\": " + value + "}"), warning -> {});
  }
}
