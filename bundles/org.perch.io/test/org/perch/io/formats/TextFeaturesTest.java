package org.perch.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.RawTable;
import org.perch.io.tables.ImportedTable;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Place;
import org.perch.scenario.Role;

/** KML, GeoJSON and Esri JSON, as publishers write them. */
class TextFeaturesTest {
  private static FileContent file(String text) {
    return FileContent.ofBytes("f", text.replace('`', '"').getBytes(UTF_8));
  }

  private static ImportedTable places(FileContent file, String layer, String table)
      throws InputException {
    RawTable raw = FileFormats.rows(file, layer, table);
    return TableFiles.convert(raw, Role.HUB, ColumnMapping.guess(raw, Role.HUB), null, false);
  }

  private static String folder(String name, String id) {
    return "<Folder>"
        + GisFiles.placemarks(List.of(GisFiles.point(id, "", 7, 46)))
        + "<name>"
        + name
        + "</name></Folder>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<kml><Placemark><Point><coordinates> 7.5 , 46.25 </coordinates></Point></Placemark></kml>",
        "  <?xml version=`1.0`?><k:kml"
            + " xsi:schemaLocation=`x`><k:Placemark><k:Point><k:coordinates>7.5,46.25,0</k:coordinates></k:Point></k:Placemark></k:kml>",
        "<!DOCTYPE kml SYSTEM `absent.dtd`><kml><Placemark><LinearRing><coordinates>7,46 8,46"
            + " 8,46.5 7,46.5</coordinates></LinearRing></Placemark></kml>",
        "<kml><Placemark><MultiGeometry><LineString><coordinates>1,1"
            + " 2,2</coordinates></LineString><Point><coordinates>7.5,46.25</coordinates></Point></MultiGeometry></Placemark></kml>",
        "{`type`:`LineString`,`coordinates`:[[7,46],[8,46],[8,46.5],[7,46.5],[7,46]]}",
        "{`type`:`Polygon`,`coordinates`:[[[7.75,46],[8,46],[8,46.5],[7.75,46.5]],[[7.25,46],[8,46],[8,46.5],[7.25,46.5]]]}",
        "{`crs`:{`properties`:{`name`:`urn:ogc:def:crs:EPSG::4979`}},`type`:`Point`,`coordinates`:[7.5,46.25,900]}",
        "\u001E{`type`:`Point`,`coordinates`:[7.5,46.25]}",
        "{`type`:`Feature`,`geometry`:null,`properties`:{`lat`:46.25,`lon`:7.5}}",
        "{`exceededTransferLimit`:false,`features`:[{`attributes`:{},`geometry`:{`xmin`:7,`ymin`:46,`xmax`:8,`ymax`:46.5}}]}",
        "{`features`:[{`attributes`:{},`geometry`:{`x`:834896.1809495518,`y`:5820503.1,`spatialReference`:{`wkid`:102100}}}]}",
        "{`featureCollection`:{`layers`:[{`layerDefinition`:{`name`:`Hubs`},`featureSet`:{`features`:[{`attributes`:{},`geometry`:{`x`:7.5,`y`:46.25}}]}},{`name`:`b`,`geometryType`:`esriGeometryPoint`,`features`:[]}]}}"
      })
  void everyFormGivesTheSamePlace(String text) throws InputException {
    assertEquals(
        0,
        Metric.EARTH.distance(
            new Point(7.5, 46.25),
            places(file(text), null, "hubs").table().places().get(0).point()),
        1e-2);
  }

  @Test
  void anOutlineAcrossTheDateLineHasItsCentreThere() throws InputException {
    FileContent file =
        file("{`type`:`Polygon`,`coordinates`:[[[179.5,0],[-178.5,0],[-178.5,2],[179.5,2]]]}");
    assertEquals(new Point(-179.5, 1), places(file, null, "").table().places().get(0).point());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{`type`:`MultiPoint`,`coordinates`:[[1,2],[3,4]]} | but 2 points",
        "{`paths`:1,`features`:[{`attributes`:{},`geometry`:{`paths`:[[[1,2],[3,4]]]}}]} | but a"
            + " line",
        "{`features`:[{`attributes`:{},`geometry`:{`curveRings`:[]}}]} | true curves",
        "<kml><Placemark><gx:Track/></Placemark></kml> | Track",
        "<kml><Placemark><Point><coordinates>7,5,46,25</coordinates></Point></Placemark></kml> | at"
            + " line 1 cannot be read",
        "<kml><Placemark><Point><coordinates>46,120</coordinates></Point></Placemark></kml> | lies"
            + " outside"
      })
  void aFeatureThatIsNoPlaceIsABadRow(String text, String words) throws InputException {
    assertThat(places(file(text), null, "").findings())
        .anyMatch(
            finding ->
                finding.blocks()
                    && finding.location().row() == 1
                    && finding.text().contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{`exceededTransferLimit`:true,`features`:[]} | exceededTransferLimit",
        "{`features`:[],`properties`:{`exceededTransferLimit`:true}} | exceededTransferLimit",
        "{`features`:[],`metadata`:{`exceededTransferLimit`:`true`}} | exceededTransferLimit",
        "{`layers`:[{`id`:0,`exceededTransferLimit`:true,`features`:[{`attributes`:{}}]}]} |"
            + " exceededTransferLimit",
        "{`features`:[],`numberMatched`:9,`numberReturned`:0} | 0 of 9 features",
        "{`error`:{`code`:499,`message`:`Token Required`}} | Token Required",
        "{`transform`:{},`features`:[{`attributes`:{}}]} | pixels",
        "<!DOCTYPE kml [<!ENTITY x SYSTEM `other.txt`>]><kml><name>&x;</name></kml> | entities",
        "<kml><Placemark><name>&nbsp;</name></Placemark></kml> | nbsp"
      })
  void anIncompleteFileIsRefusedForPlacesAndForShapes(String text, String words) {
    assertThatThrownBy(() -> FileFormats.rows(file(text), null, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
    assertThatThrownBy(() -> FileFormats.shapes(file(text), null, ""))
        .hasMessageStartingWith("f:")
        .hasMessageContaining(words);
  }

  @Test
  void foldersAreOneListUnlessTheyAreNamedAfterTables() throws InputException {
    FileContent districts = file(GisFiles.kml(folder("North", "n") + folder("South", "s")));
    assertThat(FileFormats.layers(districts)).containsExactly("all placemarks", "North", "South");
    assertThat(places(districts, null, "hubs").table().places())
        .extracting(place -> place.extra().get("folder"))
        .containsExactly("North", "South");
    assertThat(places(districts, "south", "hubs").table().places())
        .extracting(Place::id)
        .containsExactly("s");
    FileContent tables =
        file(
            GisFiles.kml(
                "<Folder><name>Hubs</name>"
                    + folder("Old", "h")
                    + "</Folder>"
                    + folder("Clinics", "d")));
    assertThat(places(tables, null, "hubs").table().places())
        .extracting(Place::id)
        .containsExactly("h");
    assertThatThrownBy(() -> places(tables, null, "deliveries"))
        .hasMessageContaining("not clear which layer");
  }

  @Test
  void aLinkIsWarnedOfAndNotFollowed(@TempDir Path folder) throws Exception {
    Path other = Files.writeString(folder.resolve("b.kml"), GisFiles.kml(folder("a", "a")));
    Path file =
        Files.writeString(
            folder.resolve("a.kml"),
            GisFiles.kml(
                "<NetworkLink><Link><href>" + other.toUri() + "</href></Link></NetworkLink>"));
    ShapeLayer read = FileFormats.shapes(FileContent.read(file), null, "").get(0);
    assertThat(read.shapes()).isEmpty();
    assertThat(read.findings().get(0).text()).contains("1 NetworkLink");
  }

  @Test
  void xmlIsDecodedAsItDeclares() throws InputException {
    byte[] bytes =
        "<?xml version='1.0' encoding='windows-1251'?><kml><Placemark><name>Омск</name></Placemark></kml>"
            .getBytes(Charset.forName("windows-1251"));
    assertEquals(
        Map.of("name", "Омск"),
        FileFormats.shapes(FileContent.ofBytes("f", bytes), null, "")
            .get(0)
            .shapes()
            .get(0)
            .properties());
  }

  @Test
  void aNestedPropertyHasItsPathAsAName() throws InputException {
    FileContent file = file("{`geometry`:null,`properties`:{`lower`:{`limit`:{`value`:5}}}}");
    assertThat(FileFormats.shapes(file, null, "").get(0).shapes().get(0).properties())
        .containsEntry("lower.limit.value", "5");
  }
}
