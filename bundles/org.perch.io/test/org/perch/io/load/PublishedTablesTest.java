package org.perch.io.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perch.checks.SkippedRowCheck;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.io.FileContent;
import org.perch.io.Fuzzer;
import org.perch.io.InputException;
import org.perch.io.TextEncoding;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormats;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Status;
import org.perch.scenario.findings.Finding;

/** Tables as ministries, surveys and humanitarian sites publish them. */
class PublishedTablesTest {
  private static final String FACILITIES =
      """
      name,lat,lon,Type,beds
      A,9.0,38.7,Hospital,200
      B,9.1,38.7,Health post,
      C,,,Health post,4
      D,9.3,38.7,"Clinic, private",10
      E,9.4,38.7,hospital,50
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private InputRequest request(String text, Role... roles) throws IOException {
    InputRequest request = new InputRequest().partial(true);
    for (Role role : roles) {
      request.table(role, file("list.csv", text));
    }
    return request;
  }

  private LoadedInput candidates(String text) throws IOException {
    return Inputs.load(request(text.replace("|", "\n"), Role.CANDIDATE));
  }

  private static String said(List<Finding> findings) {
    return findings.stream().map(Finding::text).collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,coordinates|a,\"[38.70,9.00]\"",
        "id,coordinates|a,\"[38.70, 9.00, 2355]\"",
        "id,coordinates|a,\"(9.00, 38.70)\"",
        "id,lat_lon|a,\"[9.00,38.70]\"",
        "id,geometry|a,9.0 38.7 2355.2 4.8",
        "id,Record the location of the site|a,9.0 38.7 0 0",
        "id,site/geopoint|a,9.0 38.7 -2.0",
        "id,Name of the site,GPS latitude of site,GPS longitude of site|a,Clinic A,9.0,38.7",
        "id,Place of site / latitude,Place of site / longitude,Place of site / latitude"
            + " accuracy|a,9.0,38.7,3",
        "id;How long to walk;Site location lat;Site location long|a;20;9,0;38,7",
        "id,lat,lon,Latitude of the capital,Longitude of the capital|a,9,38.7,1,2",
        "id,position,Latitude of the capital,Longitude of the capital|a,9.0 38.7,1,2",
        "id,GPS latitude of site,GPS longitude of site,2020|a,9.0,38.7,4",
        "id,store_gps|a,9.0 38.7 2355.2 4.8",
        "id,lat,lon|#loc+code,,|a,9,38.7",
        "id,N,E,remark|#loc+code,#geo+lat,#geo+lon,checked|a,9,38.7,",
        "id lat lon|a 9,0 38,7",
        "id,lat,lon,Site status|a,9,38.7,Open",
        "Facilities|Code,Nord,Est,status|#loc+code,#geo +lat,#GEO+lon,#status|a,9,38.7,Functional",
        "#meta+id,#geo+lon,#geo+lat|a,38.7,9",
        "id,Y,X|,#geo+lat,#geo+lon|a,9,38.7"
      })
  void theSamePlaceIsRead(String text) throws IOException {
    LoadedInput read = candidates(text);
    assertThat(said(read.findings())).isEmpty();
    assertThat(read.scenario().space()).isEqualTo(Space.GEOGRAPHIC);
    assertThat(read.scenario().candidates().places())
        .extracting(Place::id, Place::point)
        .containsExactly(tuple("a", new Point(38.7, 9)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clinic,district,ward,lat,lon|A,B,C,9,38|Lat Phrao clinic,Lat Phrao,Lat Yao,9.1,38",
        "clinic,district,ward,lat,lon|A,B,C,9,38|Town,Da Lat,Vinh Long,9.1,38",
        "clinic,district,ward,position|A,B,C,9.0 38.0|Lat Phrao clinic,Lat Phrao,Lat Yao,9.1 38.0",
        "id,tag,label,colour,lat,lon|#a,#b,#c,#ff0000,9,38|#d,#e,#f,#ff0000,9.1,38"
      })
  void aPlaceIsNotTakenForAHeaderOrForTags(String text) throws IOException {
    assertThat(candidates(text).scenario().candidates().places())
        .extracting(Place::point)
        .containsExactly(new Point(38, 9), new Point(38, 9.1));
  }

  @Test
  void aLinkBetweenIdsThatLookLikeTagsIsKept() throws InputException {
    FileContent links = FileContent.ofText("f", "from,to,distance\n#h1,#c1,5\n#c1,#c2,6\n");
    assertThat(FileFormats.rows(links, null, "links").rows()).hasSize(2);
  }

  private static List<String> hubCandidateIds(InputRequest request) {
    return Inputs.load(request).scenario().hubCandidates().places().stream()
        .map(Place::id)
        .toList();
  }

  @Test
  void numberedHubCandidatesGiveWayToTheHubsIds() throws IOException {
    InputRequest request = request("lat,lon\n9,38\n9.1,38\n", Role.HUB_CANDIDATE, Role.HUB);
    // In one file, the same number is the same place.
    assertThat(hubCandidateIds(request)).containsExactly("1", "2");
    request.table(Role.HUB, file("named.csv", "id,lat,lon\nh,9.2,38\n"));
    assertThat(hubCandidateIds(request)).containsExactly("1", "2");

    request.table(Role.HUB, file("numbered.csv", "lat,lon\n9.2,38\n"));
    assertThat(hubCandidateIds(request)).containsExactly("new1", "new2");
    assertThat(said(Inputs.load(request).findings())).contains("its ids are new1 and so on");

    request.covers(file("covers.csv", "site,delivery,distance\n1,d,4\n"));
    assertThat(hubCandidateIds(request)).containsExactly("1", "2");
  }

  @Test
  void whatIsUnclearIsStillRefused() throws IOException {
    assertThat(said(candidates("id,position|a,46 10.05 7 16.8").findings()))
        .contains("No columns hold both");
    assertThat(
            said(
                candidates(
                        "id,Start point latitude,Start point longitude,End point latitude,End point"
                            + " longitude|a,1,2,3,4")
                    .findings()))
        .contains("More than one column could be the lat");
    assertThat(said(candidates("id,lat,lon,Site status|a,9,38,requird").findings()))
        .contains("is not a status");
    assertThat(
            candidates("id,lat,lon,Site status|a,9,38,Required")
                .scenario()
                .candidates()
                .places()
                .get(0)
                .status())
        .isEqualTo(Status.REQUIRED);
  }

  @Test
  void aTagTellsAPlacesNameFromItsRegions() throws IOException {
    Place place =
        candidates("name,Centre,lat,lon|#adm1+name,#loc+name,#geo+lat,#geo+lon|Oromia,Adama,9,38")
            .scenario()
            .candidates()
            .places()
            .get(0);
    assertThat(List.of(place.id(), place.name(), place.row(), place.extra()))
        .containsExactly("1", "Adama", 3, Map.of("name", "Oromia"));
  }

  @Test
  void textIsReadInTheEncodingThatIsNamed() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.csv"), "name,lat,lon\nБишкек,42.9,74.6\n".getBytes("windows-1251"));
    InputRequest request = new InputRequest().partial(true).table(Role.HUB, file);
    assertThat(said(Inputs.load(request).findings())).contains("Windows-1252", "encoding");
    for (String name : List.of("windows-1251", "CP1251", "1251")) {
      LoadedInput read = Inputs.load(request.encoding(name));
      assertThat(read.findings()).isEmpty();
      assertThat(read.scenario().hubs().places().get(0).name()).isEqualTo("Бишкек");
    }
    assertThat(said(Inputs.load(request.encoding("windos-1251")).findings()))
        .contains("is not known", "Did you mean");
  }

  @Test
  void oneListGivesSeveralTablesWithTheIdsAndRowsOfTheFile() throws IOException {
    LoadedInput read =
        Inputs.load(
            request(FACILITIES, Role.HUB, Role.HUB_CANDIDATE, Role.DELIVERY)
                .where(
                    List.of(
                        "hubs.type=HOSPITAL",
                        "hubs.beds>=100",
                        "hub-candidates.Type!=Health post",
                        "hub-candidates.beds<100",
                        "deliveries.type=Clinic, private,Hospital")));
    assertThat(read.hasErrors()).isFalse();
    assertThat(read.scenario().hubs().places()).extracting(Place::id).containsExactly("1");
    assertThat(read.scenario().hubCandidates().places())
        .extracting(Place::id, Place::row)
        .containsExactly(tuple("4", 5), tuple("5", 6));
    assertThat(read.scenario().deliveries().places())
        .extracting(Place::name)
        .containsExactly("A", "D", "E");
    assertThat(said(read.findings())).contains("The deliveries are 3 of its 5 rows.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hubs.type=Hospitl|Did you mean \"Hospital\"",
        "hubs.tpye=Hospital|Did you mean \"Type\"",
        "hub.type=Hospital|Did you mean \"hubs\"",
        "type=Hospital|TABLE.COLUMN=A,B",
        "deliveries.type=Hospital|fits no table",
        "hubs.type>3|row 2, column Type",
        "hubs.type=Health post|1 row of 2 cannot be read: row 4"
      })
  void aChoiceOfRowsThatMatchesNothingIsRefused(String where, String says) throws IOException {
    LoadedInput read = Inputs.load(request(FACILITIES, Role.HUB).where(List.of(where)));
    assertThat(read.hasErrors()).isTrue();
    assertThat(said(read.findings())).contains(says);
  }

  @Test
  void aRowWhoseCellsHaveShiftedIsNotFilteredAway() throws IOException {
    LoadedInput read =
        Inputs.load(
            request(FACILITIES + "F,9,5,38,7,Hospital,9\n", Role.HUB)
                .where(List.of("hubs.type=Hospital")));
    assertThat(said(read.findings())).contains("row 7", "more cells");
  }

  @Test
  void skippedRowsStayInTheScenarioWhoseCheckTellsOfThemOnce() throws IOException {
    LoadedInput read =
        Inputs.load(
            request("id,name,demand\na,A,1\nb,Bole,many\n", Role.DELIVERY)
                .table(Role.HUB, file("hubs.csv", "id\nh\n"))
                .covers(file("covers.csv", "site,delivery,distance\nh,a,1\nh,a,1,5\n"))
                .skipInvalidRows(true));
    assertThat(read.findings()).isEmpty();
    List<SkippedRow> rows = read.scenario().skippedRows();
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0))
        .isEqualTo(
            new SkippedRow(
                "deliveries",
                3,
                "b",
                "Bole",
                "\"many\" is not a number.",
                Map.of("id", "b", "name", "Bole", "demand", "many")));
    assertThat(rows.get(1).table()).isEqualTo("covers");
    assertThat(rows.get(1).cells().values()).containsExactly("h", "a", "1", "5");
    assertThat(SkippedRowCheck.of(read.scenario())).hasSize(2);
    assertThat(said(SkippedRowCheck.of(read.scenario())))
        .contains("Bole is missing from the deliveries", "\"many\" is not a number.", "covers.csv");
  }

  @Test
  void aRoughDatumIsWarnedOfForTheTablesThatUseIt() throws IOException {
    LoadedInput read =
        Inputs.load(
            request("x,y\n500000,4000000\n", Role.HUB)
                .table(Role.DELIVERY, file("d.csv", "lat,lon\n36,-81\n"))
                .crs("EPSG:26717"));
    assertThat(read.findings()).hasSize(1);
    assertThat(said(read.findings())).contains("list.csv", "EPSG:26717", "off by about");
  }

  @Test
  void aNamedEncodingSparesUnicodeAndTellsOfLostLetters() throws Exception {
    InputRequest request = request("name,lat,lon\nБишкек,42.9,74.6\n", Role.HUB).encoding("1251");
    LoadedInput read = Inputs.load(request);
    assertThat(read.scenario().hubs().places().get(0).name()).isEqualTo("Бишкек");
    assertThat(said(read.findings())).contains("is UTF-8, not windows-1251");

    Files.write(
        folder.resolve("list.csv"), "name,lat,lon\nБишкек,42,74\n".getBytes("windows-1251"));
    assertThat(said(Inputs.load(request.encoding("UTF-8")).findings()))
        .contains("is not UTF-8, and its letters are lost", ",42,74");
    for (TextEncoding offered : TextEncoding.COMMON) {
      assertThat(TextEncoding.parse(offered.name())).isNotNull();
    }
  }

  @Test
  void aTableThatEndsWithinARowIsInDoubt() throws IOException {
    String whole = "id,lat,lon|a,9.0125,38.7512|b,9.1034,38.8123|c,9.0401,38.7712";
    for (int lost = 2; lost <= 14; lost++) {
      assertThat(said(candidates(whole.substring(0, whole.length() - lost)).findings()))
          .contains("list.csv, row 4: The file may be cut off");
    }
    assertThat(said(candidates(whole.replace("b,", "\0\0")).findings()))
        .contains("list.csv: The text is damaged: line 3 has a zero byte.");
    for (String sound :
        List.of(
            whole, whole + "|d,9,38|", "id,lat,lon,cost|a,9,38,1.25|b,9.1,38,2.50|c,9,38.1,3")) {
      assertThat(candidates(sound).findings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sites|Code;Nord;Est;cost|#loc+code;#geo+lat;#geo+lon;|a;9,01;38,7;1.200,5|b;9°01'N;38 42.1"
            + " E;3",
        "id,site/geopoint,Site status|a,9.0 38.7 2355.2 4.8,required|b,\"[38.7,9.1]\",",
        "sep=,|id,geometry|a,SRID=21037;POINT (250000 9860000)|b,POINT (36.8 -1.3)"
      })
  void aDamagedTableIsReadOrRefusedByName(String text) throws Exception {
    Fuzzer.run(
        text.replace('|', '\n').getBytes(StandardCharsets.UTF_8),
        1,
        400,
        bytes -> {
          RawTable raw = FileFormats.rows(FileContent.ofBytes("list.csv", bytes), null, "");
          ColumnMapping mapping = ColumnMapping.guess(raw, Role.CANDIDATE);
          for (Finding finding :
              TableFiles.convert(raw, Role.CANDIDATE, mapping, null, false).findings()) {
            if (finding.blocks()) {
              throw new InputException(finding);
            }
          }
        });
  }
}
