package org.perch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.planning.Fakes.at;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.WKBReader;
import org.perch.geometry.Space;
import org.perch.io.FileContent;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormats;
import org.perch.planning.Fakes;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Questions;
import org.perch.report.export.Export;
import org.perch.scenario.settings.SettingCatalogue;
import org.sqlite.SQLiteConfig;
import org.w3c.dom.Document;

class ExportsTest {
  private static final String HOSTILE = "=1+1 <b>\"&' $[id] ]]> Ré😀";

  @TempDir Path folder;
  private Outcome outcome;

  /** The route from the hub to its station crosses the date line. */
  @BeforeEach
  void write() throws Exception {
    Map<String, String> columns = new LinkedHashMap<>();
    columns.put("fid", "A-1");
    columns.put("type", "clinic");
    columns.put("Length", "long");
    columns.put("description", "a\u0001b _x0041_");
    columns.put("odd \"name\"", "yes");
    outcome =
        Questions.solve(
            Fakes.scenario(
                Space.GEOGRAPHIC,
                8,
                List.of(at("hub", 179.95, -16).withExtra(Map.of("Type", "depot"))),
                List.of(at("1E5", -179.95, -16)),
                List.of(
                    at("007", -179.9, -16).withName(HOSTILE).withExtra(columns),
                    at("lost", -170, -10))));
    results().withExports(List.of(Export.values())).write(outcome);
  }

  private ResultFolder results() {
    return new ResultFolder(folder, List.of());
  }

  private List<Object> query(String sql) throws Exception {
    try (Connection database =
            new SQLiteConfig().createConnection("jdbc:sqlite:" + folder.resolve("plan.gpkg"));
        ResultSet rows = database.createStatement().executeQuery(sql)) {
      List<Object> cells = new ArrayList<>();
      while (rows.next()) {
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          cells.add(rows.getObject(column));
        }
      }
      return cells;
    }
  }

  private String geometry(String layer) throws Exception {
    byte[] blob = (byte[]) query("SELECT geom FROM " + layer).get(0);
    assertThat(blob).startsWith('G', 'P', 0, 0, 0, 0, 4326 / 256, 4326 % 256);
    return new WKBReader().read(Arrays.copyOfRange(blob, 8, blob.length)).toText();
  }

  @Test
  void theGeoPackageHasALayerForEachKind() throws Exception {
    assertThat(query("PRAGMA application_id")).containsExactly(0x47504B47);
    assertThat(query("SELECT table_name FROM gpkg_contents ORDER BY rowid"))
        .containsExactly("hubs", "stations", "routes", "deliveries", "last_legs");
    assertThat(query("SELECT id, name, input_fid, distance > 15 FROM deliveries"))
        .containsExactly("007", HOSTILE, "A-1", 1, "lost", "", null, null);
    assertThat(query("SELECT site, delivery FROM last_legs")).containsExactly("1E5", "007");
    assertThat(query("SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE rowid = 4"))
        .containsExactly(-179.9, -16.0, -170.0, -10.0);
    assertThat(geometry("stations")).isEqualTo("POINT (-179.95 -16)");
    assertThat(geometry("routes"))
        .isEqualTo("MULTILINESTRING ((179.95 -16, 180 -16), (-180 -16, -179.95 -16))");
  }

  @Test
  void theGeoPackageCountsInIntegers() throws Exception {
    Outcome staffed =
        Questions.solve(
            outcome
                .scenario()
                .with(SettingCatalogue.SPEED, 60.0)
                .with(SettingCatalogue.HOURS, 100.0));
    results().withExports(List.of(Export.GPKG)).write(staffed);

    assertThat(query("SELECT typeof(routes), typeof(pads), typeof(cost) FROM stations"))
        .containsExactly("integer", "integer", "real");
    assertThat(query("SELECT name FROM pragma_table_info('routes') WHERE type = 'INTEGER'"))
        .hasSize(3)
        .contains("deliveries");
  }

  @Test
  void theGeoJsonHasNoPropertyThatGdalCannotConvert() throws Exception {
    Set<String> names = new TreeSet<>();
    new ObjectMapper()
        .readTree(folder.resolve("plan.geojson").toFile())
        .findValues("properties")
        .forEach(properties -> properties.fieldNames().forEachRemaining(names::add));

    assertThat(names).contains("input_fid", "Type", "input_type", "input_Length", "description");
    assertThat(names).map(String::toLowerCase).doesNotHaveDuplicates().doesNotContain("fid");
    assertThat(Files.readAllLines(folder.resolve("deliveries.csv")).get(0))
        .contains(",fid,type,Length,");
  }

  private String inKml(String path) throws Exception {
    return inXml(Files.readAllBytes(folder.resolve("plan.kml")), path);
  }

  private static String inXml(byte[] xml, String path) throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
  }

  @Test
  void theKmlIsStyledAndKeepsTextAsText() throws Exception {
    String delivery = "//Folder[name = 'Deliveries']/Placemark[1]/";

    assertThat(inKml("count(//Placemark)")).isEqualTo("6");
    assertThat(inKml("count(//Placemark[substring(styleUrl, 2) = //Style/@id])")).isEqualTo("6");
    assertThat(inKml("//Style[@id = 'ROUTE']/LineStyle/color")).isEqualTo("fff0b35d");
    assertThat(inKml(delivery + "name")).isEqualTo(HOSTILE);
    assertThat(inKml(delivery + "description")).contains("&lt;b&gt;\"&amp;' &#36;[id]");
    assertThat(inKml(delivery + "Point/coordinates")).isEqualTo("-179.9,-16");
    assertThat(inKml(delivery + "/SimpleData[@name = 'input_description']"))
        .isEqualTo("a\uFFFDb _x0041_");
    assertThat(inKml("count(//Folder[name = 'Routes']//MultiGeometry/LineString)")).isEqualTo("2");
  }

  @Test
  void theWorkbookHasEachTableAndNoFormula() throws Exception {
    FileContent book = FileContent.read(folder.resolve("plan.xlsx"));
    List<String> sheets = FileFormats.layers(book);
    List<RawTable.Row> rows = FileFormats.rows(book, "Deliveries", "").rows();
    String sheet = "xl/worksheets/sheet" + (sheets.indexOf("Deliveries") + 1) + ".xml";
    byte[] cells = book.archive().entry(sheet).bytes();

    assertThat(sheets).containsSubsequence("Summary", "Hubs", "Stations", "Routes", "Deliveries");
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0).cells())
        .startsWith("007", HOSTILE, "-16", "-179.9")
        .contains("a\u0001b _x0041_");
    assertThat(inXml(cells, "count(//f)")).isEqualTo("0");
    assertThat(inXml(cells, "concat(//c[@r='A2']/@t, //c[@r='B2']/@t, //c[@r='C2']/@t)"))
        .isEqualTo("ssn");
    assertThat(book.archive().entry("xl/sharedStrings.xml").text())
        .contains("a_x0001_b _x005F_x0041_");
  }

  @Test
  void renewEarlierExportsButNoFileOfThePlannersOwn() throws Exception {
    ResultFolder all = results().withExports(List.of(Export.values()));
    assertThat(all.write(outcome)).noneMatch(file -> file.toString().contains("-result"));
    assertThat(all.staleExports()).isEmpty();
    assertThat(results().staleExports()).hasSize(3);

    for (Export export : Export.values()) {
      Files.writeString(folder.resolve(export.fileName()), "mine");
    }

    assertThat(all.write(outcome))
        .map(file -> file.getFileName().toString())
        .contains("plan-result.gpkg", "plan-result.kml", "plan-result.xlsx");
    assertThat(folder.resolve("plan.xlsx")).hasContent("mine");
    assertThat(results().staleExports()).isEmpty();
  }
}
