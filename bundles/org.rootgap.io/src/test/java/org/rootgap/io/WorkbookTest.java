package org.rootgap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.rootgap.io.sheet.XlsxSheets;
import org.rootgap.io.stops.XlsxImporter;
import org.rootgap.model.Customer;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;

/** Workbooks as spreadsheets store them, and as none would. */
class WorkbookTest {
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/>
      <numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="22"/><xf numFmtId="164"/>
      <xf numFmtId="165"/><xf numFmtId="46"/></cellXfs></styleSheet>\
      """;

  /** A workbook of one sheet with this XML. */
  static Source workbook(String sheet) {
    return workbook(sheet, "", 0);
  }

  /** The sheet starts with its XML, and goes on with a piece that is repeated. */
  private static Source workbook(String sheet, String piece, int times) {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      part(
          zip,
          "[Content_Types].xml",
          """
          <Types><Override PartName="/xl/workbook.xml" ContentType="%ssheet.main+xml"/>
          <Override PartName="/xl/styles.xml" ContentType="%sstyles+xml"/></Types>\
          """
              .formatted(type, type));
      part(
          zip,
          "xl/workbook.xml",
          """
          <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
          <sheets><sheet name="Monday" sheetId="1" r:id="one"/></sheets></workbook>\
          """);
      part(
          zip,
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id=\"one\" Target=\"sheet.xml\"/></Relationships>");
      part(zip, "xl/styles.xml", STYLES);
      part(zip, "xl/sheet.xml", sheet);
      byte[] repeated = piece.getBytes(StandardCharsets.UTF_8);
      for (int time = 0; time < times; time++) zip.write(repeated);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Source("file", bytes.toByteArray());
  }

  private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(StandardCharsets.UTF_8));
  }

  /** A sheet with a depot and a customer, who has this cell under this header. */
  static String sheet(String header, String cell) {
    return """
    <worksheet><sheetData>
    <row r="2">%s%s%s%s</row>
    <row r="3">%s<c><v>0</v></c><c><v>0</v></c></row>
    <row r="7"><c s="3"><v>7</v></c><c><v>1.234</v></c><c><v>4</v></c>%s</row>
    </sheetData></worksheet>\
    """
        .formatted(text("id"), text("x"), text("y"), text(header), text("depot"), cell);
  }

  private static String text(String value) {
    return "<c t=\"inlineStr\"><is><t>" + value + "</t></is></c>";
  }

  private static Customer customer(String header, String cell) throws FileException {
    return new XlsxImporter()
        .read(workbook(sheet(header, cell)), warning -> {})
        .instance()
        .customers()
        .get(0);
  }

  @Test
  void cellsAreReadByTheirValueAndFormat() throws FileException {
    assertThat(customer("demand", "<c><f>B7*2</f><v>2.468</v></c>"))
        .isEqualTo(Customer.at("007", 1.234, 4, 2.468));
    assertThat(customer("demand", "<c s=\"4\"><v>0.5</v></c>").demand()).isEqualTo(0.5);
    assertThat(customer("service", "<c s=\"1\"><v>1.0416666666666666E-2</v></c>").service())
        .isEqualTo(15);
    assertThat(customer("due", "<c s=\"1\"><v>0.35416666666666669</v></c>").window().due())
        .isEqualTo(510);
    assertThat(
            customer("due", "<c s=\"2\"><f>NOW()</f><v>45356.354166666664</v></c>").window().due())
        .isEqualTo(510);
    assertThat(customer("due", "<c s=\"5\"><v>1.25</v></c>").window().due()).isEqualTo(1800);
  }

  @Test
  void aCellWithNoValueIsNamedWithItsSheetAndRow() {
    assertThatThrownBy(() -> customer("demand", "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>"))
        .hasMessage("file, sheet Monday, row 7: \"#DIV/0!\" under \"demand\" is not a number");
    assertThatThrownBy(() -> customer("demand", "<c><f>B7*2</f></c>"))
        .hasMessageContaining("NO SAVED VALUE");
  }

  @Test
  void entitiesAreNotExpanded() {
    String sheet = "<!DOCTYPE worksheet [<!ENTITY many \"many\">]>" + sheet("name", text("&many;"));
    assertThatThrownBy(() -> XlsxSheets.read(workbook(sheet)))
        .hasMessageContaining("declares XML entities");
  }

  @Test
  void nothingIsAllocatedOrUnpackedOnTrust() {
    String start = "<worksheet><sheetData>";
    assertThatThrownBy(() -> customer("demand", "<c r=\"ZZZZZZ7\"><v>1</v></c>"))
        .hasMessageContaining("16384 columns");
    assertThatThrownBy(() -> XlsxSheets.read(workbook(start, "<a>", 100)))
        .hasMessageContaining("64 levels");
    assertThatThrownBy(() -> XlsxSheets.read(workbook(start, "x".repeat(1 << 20), 5)))
        .hasMessageContaining("4 MB in one cell");
    assertThatThrownBy(() -> XlsxSheets.read(workbook(start, "<a/>" + " ".repeat(1 << 20), 129)))
        .hasMessage("file: the workbook is larger than the limit of 128 MB when unpacked");
  }

  @Test
  void anOldOrBrokenWorkbookIsRefused() {
    byte[] whole = workbook(sheet("demand", "")).bytes();
    assertThatThrownBy(
            () -> XlsxSheets.read(new Source("file", Arrays.copyOf(whole, whole.length / 2))))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> XlsxSheets.read(new Source("file", new byte[] {-48, -49, 17, -32})))
        .hasMessageContaining("old .xls");
  }
}
