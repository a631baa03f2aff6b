package org.perch.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.perch.io.FileContent;
import org.perch.io.Fuzzer;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;

class SpreadsheetTest {
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String HEADER =
      "<row><c t='inlineStr'><is><t>id</t></is></c><c t='str'><v>name</v></c></row>";
  private static final String CELLS =
      """
      <row r='4'><c r='A4' t='s'><v>0</v></c><c r='C4' s='1'><v>7</v></c>
      <c t='str'><f>IF(Z9="","",Z9)</f><v></v></c><c><f>1+1</f><v/></c><c><f>1+2</f><v>3</v></c>
      <c t='d' s='2'><v>2026-03-01T00:00:00</v></c><c s='2'><v>46082.5</v></c>
      <c t='d' s='3'><v>01:30:00</v></c><c t='d' s='3'><v>1899-12-31T02:00:00Z</v></c>
      <c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c><c><v>4.6167499999999997E1</v></c></row>\
      """;
  private static final String OPEN_ROWS =
      """
      <t:table-header-rows><t:table-row><t:table-cell><p>id</p></t:table-cell><t:table-cell><p>name</p></t:table-cell></t:table-row></t:table-header-rows>
      <t:table-row t:number-rows-repeated='5'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>
      <t:table-row t:number-rows-repeated='2'>
      <t:table-cell o:value-type='float' o:value='7'><p>007</p></t:table-cell>
      <t:table-cell o:value-type='string'><o:annotation><p>a remark</p></o:annotation><p>A<s c='2'/><span>B</span></p><p>C</p></t:table-cell>
      <t:covered-table-cell><p>unseen</p></t:covered-table-cell>
      <t:table-cell t:number-columns-repeated='2' o:value-type='float' o:value='46.1675'><p>46,17</p></t:table-cell>
      <t:table-cell t:formula='of:=""'><p/></t:table-cell><t:table-cell t:formula='of:=1+1'/>
      <t:table-cell o:value-type='date' o:date-value='2026-03-01'><p>1.3.26</p></t:table-cell>
      <t:table-cell o:value-type='time' o:time-value='PT26H30M00S'><p>26:30</p></t:table-cell>
      <t:table-cell o:value-type='float' o:value='0' calcext:value-type='error'><p>#DIV/0!</p></t:table-cell>
      <t:table-cell t:number-columns-repeated='16000'/></t:table-row>
      <t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row>\
      """;

  private static FileContent zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return FileContent.ofBytes("book", bytes.toByteArray());
  }

  /** A strict workbook with a hidden sheet "Hubs", and a visible one with these rows. */
  private static Map<String, String> excel(String rows) {
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + STRICT
            + "'><sheets><sheet name='Hubs' state='hidden' r:id='a'/><sheet name='2026' sheetId='2'"
            + " r:id='b'/></sheets></workbook>");
    String relation = "<Relationship Id='%s' Type='" + STRICT + "/%s' Target='%s'/>";
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + relation.formatted("a", "worksheet", "a.xml")
            + relation.formatted("b", "worksheet", "/xl/b.xml")
            + relation.formatted("c", "styles", "c.xml")
            + relation.formatted("d", "sharedStrings", "d.xml")
            + "</Relationships>");
    parts.put(
        "xl/a.xml",
        "<worksheet><sheetData>"
            + HEADER
            + "<row><c t='str'><v>old</v></c></row></sheetData></worksheet>");
    parts.put("xl/b.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    parts.put(
        "xl/c.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf"
            + " numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/><xf"
            + " numFmtId='46'/></cellXfs></styleSheet>");
    parts.put(
        "xl/d.xml",
        "<sst><si><r><t>東</t></r><r><t>京_x0021_</t></r><rPh><t>とうきょう</t></rPh></si></sst>");
    return parts;
  }

  private static Map<String, String> open(String rows) {
    return new TreeMap<>(
        Map.of(
            "content.xml",
            "<o:document-content><o:automatic-styles><s:style s:name='off'><s:table-properties"
                + " t:display='false'/></s:style></o:automatic-styles><o:body><o:spreadsheet><t:table"
                + " t:name='Hubs'"
                + " t:style-name='off'><t:table-row><t:table-cell><p>id</p></t:table-cell></t:table-row><t:table-row><t:table-cell><p>old</p></t:table-cell></t:table-row></t:table><t:table"
                + " t:name='2026'>"
                + rows
                + "</t:table></o:spreadsheet></o:body></o:document-content>"));
  }

  private static RawTable hubs(Map<String, String> parts) throws IOException, InputException {
    return FileFormats.rows(zip(parts), null, "hubs");
  }

  @Test
  void aStrictWorkbookGivesWhatItsCellsShow() throws Exception {
    RawTable.Row row = hubs(excel(HEADER + CELLS)).rows().get(0);
    assertThat(row.number()).isEqualTo(4);
    assertThat(row.cells())
        .containsExactly(
            "東京!",
            "",
            "007",
            "",
            "=1+1",
            "3",
            "2026-03-01",
            "2026-03-01T12:00",
            "1:30:00",
            "26:00:00",
            "true",
            "#N/A",
            "46.1675");
  }

  @Test
  void anOpenDocumentHasItsRepeatsWrittenOut() throws Exception {
    List<RawTable.Row> rows = hubs(open(OPEN_ROWS)).rows();
    assertThat(rows).extracting(RawTable.Row::number).containsExactly(7, 8);
    assertThat(rows.get(1).cells())
        .containsExactly(
            "007",
            "A  B\nC",
            "",
            "46.1675",
            "46.1675",
            "",
            "=1+1",
            "2026-03-01",
            "26:30:00",
            "#DIV/0!");
  }

  @Test
  void aHiddenSheetIsReadOnlyWhenItIsChosen() throws Exception {
    for (Map<String, String> parts : List.of(excel(HEADER + CELLS), open(OPEN_ROWS))) {
      assertThat(FileFormats.layers(zip(parts))).containsExactly("2026");
      assertThat(hubs(parts).source()).isEqualTo("book, sheet 2026");
      assertThat(hubs(parts).findings().get(0).text()).contains("\"Hubs\" is hidden");
      assertThat(FileFormats.rows(zip(parts), "hubs", "").rows().get(0).cell(0)).isEqualTo("old");
    }
    for (Map<String, String> parts : List.of(excel(""), open(""))) {
      assertThatThrownBy(() -> hubs(parts))
          .hasMessageContaining("but for its hidden sheets: \"Hubs\"");
    }
  }

  @Test
  void repeatsAndReferencesAreHeldToTheLimits() {
    String rows =
        "<t:table-row t:number-rows-repeated='%s'><t:table-cell"
            + " t:number-columns-repeated='%s'><p>x</p></t:table-cell></t:table-row>";
    assertThatThrownBy(() -> hubs(open(rows.formatted(1, 999_999_999))))
        .hasMessageContaining("2,000 columns");
    assertThatThrownBy(() -> hubs(open(rows.formatted(999_999_999, 1))))
        .hasMessageContaining("has more than");
    assertThatThrownBy(() -> hubs(open(rows.formatted(-1, 1))))
        .hasMessageContaining("repeated \"-1\" times");
    assertThatThrownBy(() -> hubs(excel("<row><c r='ZZZZZZZ1'><v>1</v></c></row>")))
        .hasMessageContaining("2,000 columns");
    assertThatThrownBy(() -> hubs(excel("<row><c t='s'><v>1</v></c></row>")))
        .hasMessageContainingAll("book", "damaged", "missing");
  }

  @Test
  @Timeout(120)
  void aDamagedWorkbookIsReadOrRefusedByName() throws IOException {
    List<String> scraps =
        List.of(
            "",
            "0",
            "-1",
            "99999",
            "99999999999",
            "1e308",
            "s",
            "d",
            "time",
            "../x",
            "<",
            "PT",
            "'");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      Map<String, String> parts = round % 2 == 0 ? excel(HEADER + CELLS) : open(OPEN_ROWS);
      String name = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      String[] pieces = parts.get(name).split("(?<=['>])|(?=['<])");
      pieces[random.nextInt(pieces.length)] = scraps.get(random.nextInt(scraps.size()));
      parts.put(name, String.join("", pieces));
      try {
        assertThat(hubs(parts).header()).isNotEmpty();
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("book");
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 1400);
  }

  @Test
  void everyPartSurvivesDamageWithinTheCaps() throws Exception {
    for (Map<String, String> sound : List.of(excel(HEADER + CELLS), open(OPEN_ROWS))) {
      Fuzzer.run(
          zip(sound).bytes(),
          1,
          150,
          bytes -> FileFormats.rows(FileContent.ofBytes("book", bytes), null, "hubs"));
      for (String name : sound.keySet()) {
        Fuzzer.run(
            sound.get(name).getBytes(StandardCharsets.UTF_8),
            2,
            150,
            bytes -> {
              Map<String, String> parts = new TreeMap<>(sound);
              parts.put(name, new String(bytes, StandardCharsets.UTF_8));
              hubs(parts);
              FileFormats.rows(zip(parts), "hubs", "");
            });
      }
    }
  }

  @Test
  void noEntityIsFollowedAndNestingIsLimited(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
    Map<String, String> parts =
        open("<t:table-row><t:table-cell><p>&e;</p></t:table-cell></t:table-row>");
    parts.compute(
        "content.xml",
        (name, xml) -> "<!DOCTYPE d [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + xml);
    assertThatThrownBy(() -> hubs(parts))
        .hasMessageStartingWith("book")
        .hasMessageNotContaining("elsewhere");
    String deep = "<t:table-row-group>".repeat(70) + "</t:table-row-group>".repeat(70);
    assertThatThrownBy(() -> hubs(open(deep))).hasMessageContaining("64");
    assertThatThrownBy(() -> hubs(excel(deep))).hasMessageContaining("64");
  }
}
