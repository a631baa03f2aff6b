package org.perch.io.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.scenario.settings.SettingCatalogue.FLIGHT_COST;
import static org.perch.scenario.settings.SettingCatalogue.GROUND_COST;
import static org.perch.scenario.settings.SettingCatalogue.MAX_DETOUR;
import static org.perch.scenario.settings.SettingCatalogue.MAX_TIME;
import static org.perch.scenario.settings.SettingCatalogue.RESILIENT_HUBS;
import static org.perch.scenario.settings.SettingCatalogue.SPEED;
import static org.perch.scenario.settings.SettingCatalogue.STOP_TIME;
import static org.perch.scenario.settings.SettingCatalogue.THETA;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.io.cells.Headers;
import org.perch.io.scenario.ScenarioFile;
import org.perch.model.Problem;
import org.perch.scenario.Role;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/** New hubs, times and prices, from files and flags to the problem. */
class PlannerTermsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    write("hubs.csv", "id,lat,lon,cost,status\nh,46.1,7.1,free,open");
    write("deliveries.csv", "id,lat,lon\nd,46.11,7.1");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The flags are as in {@code speed=70 serve-most}. */
  private static InputRequest request(Path source, String flags) {
    TypedSettings typed = new TypedSettings();
    for (String flag : ("radius=5 " + flags).strip().split(" ", -1)) {
      String[] halves = flag.split("=", 2);
      Setting<?> setting =
          SettingCatalogue.all().stream()
              .filter(s -> s.name().equals(halves[0]))
              .findFirst()
              .orElseThrow();
      typed.add(setting, halves.length == 1 ? "true" : halves[1]);
    }
    return new InputRequest().source(source).settings(typed);
  }

  private static Prepared sound(InputRequest request) {
    assertThat(said(request, Severity.ERROR)).isEmpty();
    return Preparation.prepare(Inputs.load(request).scenario());
  }

  private static String said(InputRequest request, Severity severity) {
    LoadedInput loaded = Inputs.load(request);
    List<Finding> findings = new ArrayList<>(loaded.findings());
    findings.addAll(
        loaded.hasErrors() ? List.of() : Preparation.prepare(loaded.scenario()).findings());
    return findings.stream()
        .filter(finding -> finding.severity() == severity)
        .map(Finding::text)
        .collect(Collectors.joining("\n"));
  }

  private Path saved(String flags) throws IOException {
    Path file = folder.resolve("saved.perch");
    ScenarioFile.write(file, Inputs.load(request(folder, flags)).scenario());
    return file;
  }

  @Test
  void hubCandidatesHaveCostsAndMayBeTheOnlySites() throws IOException {
    write(
        "Hub_Candidates.csv",
        "id,lat,lon,cost,status\na,46.1,7.1,7,required\nb,46.1,7.2,3,forbidden");
    Problem problem = sound(request(folder, "max-new-hubs=1")).problem();
    assertThat(List.of(problem.cost(0), problem.cost(1), problem.cost(2)))
        .containsExactly(0.0, 7.0, 3.0);
    assertThat(problem.isRequired(1) && problem.isForbidden(2)).isTrue();
    assertThat(problem.maxNewHubs()).isOne();

    Files.delete(folder.resolve("hubs.csv"));
    assertThat(sound(request(folder, "")).problem().existingHubCount()).isZero();
    Files.move(folder.resolve("Hub_Candidates.csv"), folder.resolve("hub-canditates.csv"));
    assertThat(said(request(folder, ""), Severity.ERROR)).contains("no hubs table");
    assertThat(said(request(folder, ""), Severity.WARNING))
        .contains("\"hub-canditates.csv\" is not read");
  }

  @ParameterizedTest
  @CsvSource({
    "hub-candidates, hub-candidates",
    "Hub candidates 2025, hub-candidates",
    "HubCandidates, hub-candidates",
    "Candidate hubs, hub-candidates",
    "Hub list, hubs",
    "Candidate sites, candidates",
    "Hubs and candidates, hubs candidates"
  })
  void aSheetOfHubCandidatesIsNoOtherTable(String sheet, String tables) {
    assertThat(
            Stream.of(Role.values())
                .map(Role::tableName)
                .filter(table -> Headers.isNamedAfter(sheet, table)))
        .containsExactly(tables.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"Hub candidates, HUB", "Candidate hubs, HUB", "Hub candidates, CANDIDATE"})
  void aSheetOfThatNameIsWhatItIsChosenAs(String name, Role role) throws IOException {
    Path book = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(book)) {
      Workbook workbook = new Workbook(out, "Perch", "1.0");
      for (String title : List.of("Deliveries", name)) {
        Worksheet sheet = workbook.newWorksheet(title);
        List<String> cells = List.of("id", "lat", "lon", title, "46.1", "7.1");
        for (int cell = 0; cell < cells.size(); cell++) {
          sheet.value(cell / 3, cell % 3, cells.get(cell));
        }
      }
      workbook.finish();
    }
    for (InputRequest request :
        List.of(
            request(folder, "").table(role, book),
            request(book, "").table(role, book),
            request(book, "").sheets(List.of(role.tableName() + "=" + name)))) {
      LoadedInput loaded =
          Inputs.load(
              role == Role.HUB ? request : request.table(Role.HUB, folder.resolve("hubs.csv")));
      assertThat(loaded.findings()).isEmpty();
      assertThat(loaded.scenario().table(role).places().get(0).id()).isEqualTo(name);
      assertThat(loaded.scenario().hubCandidates().places()).isEmpty();
    }
    assertThat(said(request(book, ""), Severity.NOTE)).contains(name, "holds hub candidates");
  }

  @Test
  void aFileOfThatNameIsNotedUnlessItIsChosen() throws IOException {
    Path file = write("hub_candidates.csv", "id,lat,lon\nn,46.1,7.15");
    assertThat(said(request(folder, ""), Severity.NOTE)).contains("holds hub candidates");
    assertThat(Inputs.load(request(folder, "").table(Role.HUB_CANDIDATE, file)).findings())
        .isEmpty();
    LoadedInput stations = Inputs.load(request(folder, "").table(Role.CANDIDATE, file));
    assertThat(stations.findings()).isEmpty();
    assertThat(stations.scenario().hubCandidates().places()).isEmpty();
  }

  @Test
  void aTableOfSitesMayBeExportedEmpty() throws IOException {
    write("hub-candidates.csv", "id,name,lat,lon,cost,status\n");
    assertThat(sound(request(folder, "")).problem().hubCount()).isOne();
    write("hub-candidates.csv", "id,lat,lon\nn,46.1,7.1");
    write("hubs.csv", "id,name,lat,lon\n");
    write("candidates.csv", "id,name,lat,lon,cost,status\n");
    assertThat(sound(request(folder, "")).problem().siteCount()).isOne();
  }

  @Test
  void hubsAndHubCandidatesNeedDifferentIds() throws IOException {
    write("hub-candidates.csv", "id,lat,lon\nh,46.1,7.15");
    assertThat(said(request(folder, ""), Severity.ERROR))
        .contains("row 2: Hub candidate h has the id of a hub");
  }

  @Test
  void withoutCandidatesTheCoversNeedNoLinks() throws IOException {
    write("hub-candidates.csv", "id\nn");
    Path covers = write("c.csv", "site,delivery,distance\nn,d,4");
    assertThat(sound(request(folder, "").covers(covers)).problem().bestFlight(0)).isEqualTo(4);
    write("candidates.csv", "id\nc");
    assertThat(said(request(folder, "").covers(covers), Severity.ERROR)).contains("go together");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max_time|45|45",
        "max_time||20",
        "Max time|1h|60",
        "maxTime|90s|1.5",
        "max_time (h)|1,5|90",
        "MAX_TIME [h]|30 min|30",
        "max_time|1,5 h|90",
        "max_time_min|12,5|12.5",
        "max_time_stamp|45|20"
      })
  void aLimitIsReadAlikeFromATableAndFromAScenario(String header, String cell, double minutes)
      throws IOException {
    write("deliveries.csv", "id;lat;lon;" + header + "\nd;46,11;7,1;" + Objects.toString(cell, ""));
    for (Path source : List.of(folder, saved(""))) {
      assertThat(sound(request(source, "speed=120 max-time=20")).problem().flightLimit(0))
          .isEqualTo(2 * minutes);
    }
  }

  @Test
  void junkIsCarriedAlongUntilItsColumnCounts() throws IOException {
    write(
        "deliveries.csv", "id,lat,lon,max_time,ground_cost\nd,46.11,7.1,soon,-1\ne,46.1,7.1,,€ 3");
    Prepared idle = sound(request(folder, ""));
    assertThat(idle.findings()).isEmpty();
    assertThat(idle.problem().features()).isEmpty();
    assertThat(idle.scenario().deliveries().places().get(0).extra())
        .isEqualTo(Map.of("max_time", "soon", "ground_cost", "-1"));
    assertThat(said(request(folder, "flight-cost=1"), Severity.WARNING))
        .contains("column ground_cost: This column is not used");

    String prices = "flight-cost=1 ground-cost=9";
    assertThat(said(request(folder, "speed=70"), Severity.ERROR))
        .contains("row 2, column max_time: \"soon\" is not a time");
    assertThat(said(request(folder, prices), Severity.ERROR))
        .contains("row 2, column ground_cost: \"-1\" is negative");
    assertThat(said(request(saved(""), "speed=70"), Severity.ERROR))
        .contains("Delivery d has a max_time", "soon");
    assertThat(sound(request(folder, prices).skipInvalidRows(true)).problem().groundCost(0))
        .isEqualTo(3);
    assertThat(
            sound(request(folder, "speed=70").columns(List.of("max_time=none")))
                .problem()
                .features())
        .isEmpty();
  }

  @Test
  void thousandsInAPriceAreReadFromTheTableOrRefused() throws IOException {
    write(
        "deliveries.csv", "id;lat;lon;ground_cost\nd;46,11;7,1;1.200\ne;46,1;7,1;2,5\nf;46,1;7,1;");
    String prices = "flight-cost=1 ground-cost=9";
    Problem problem = sound(request(folder, prices)).problem();
    assertThat(IntStream.range(0, 3).mapToObj(problem::groundCost))
        .containsExactly(1200.0, 2.5, 9.0);
    assertThat(said(request(saved(""), prices), Severity.ERROR))
        .contains("\"1.200\" can be read in two ways");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,250.75", "1.250,75", "1 250,75", "€ 1250.75", "1250.75 EUR"})
  void aSavedPriceIsReadAsInATable(String cell) throws IOException {
    write("deliveries.csv", "id;lat;lon;Ground cost (EUR)\nd;46.11;7.1;" + cell);
    for (Path source : List.of(folder, saved(""))) {
      assertThat(sound(request(source, "flight-cost=1 ground-cost=9")).problem().groundCost(0))
          .isEqualTo(1250.75);
    }
  }

  @Test
  void anotherColumnCanBeChosenAsTheLimit() throws IOException {
    write("deliveries.csv", "id,lat,lon,Deadline (h)\nd,46.11,7.1,2");
    assertThat(said(request(folder, "speed=10"), Severity.WARNING))
        .contains("not used as the max_time");
    for (String choice : List.of("max_time=Deadline (h)", "deliveries.max_time=4")) {
      assertThat(
              sound(request(folder, "speed=10").columns(List.of(choice))).problem().flightLimit(0))
          .isEqualTo(20);
    }
    write("deliveries.csv", "id,lat,lon,max_time,Max time\nd,46.11,7.1,20,30");
    assertThat(said(request(folder, "speed=60"), Severity.ERROR)).contains("More than one column");
    assertThat(
            sound(request(folder, "speed=60").columns(List.of("max_time=Max time")))
                .problem()
                .flightLimit(0))
        .isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stop-time=5|Without a speed",
        "max-time=5|Without a speed",
        "speed=0|above 0",
        "theta=0.5 flight-cost=1|objective is money",
        "ground-cost=1|flying has a price",
        "flight-cost=1 ground-cost=1 budget=1|prices alone",
        "flight-cost=1 ground-cost=1 serve-most|prices alone",
        "flight-cost=1 ground-cost=1 coverage=5%|prices alone",
        "flight-cost=1 ground-cost=1 resilient|prices alone",
        "flight-cost=1 ground-cost=1 resilient-hubs|prices alone",
        "resilient-hubs budget=1|leaves some out",
        "resilient-hubs serve-most|leaves some out",
        "resilient-hubs coverage=5%|leaves some out",
        "serve-most budget=1|different questions",
        "max-new-hubs=1|no hub candidates",
        "max-detour=10|10% for a percentage"
      })
  void whatMakesNoSenseIsRefusedWithTheReason(String flags, String reason) {
    assertThat(said(request(folder, flags), Severity.ERROR)).contains(reason);
  }

  @Test
  void aFlagDisplacesTheSavedSettingsThatItExcludes() throws IOException {
    InputRequest money = request(saved("theta=0.2"), "flight-cost=2");
    assertThat(sound(money).problem().flightCost()).hasValue(2);
    assertThat(said(money, Severity.NOTE)).contains(THETA.label());

    Path priced = saved("flight-cost=2 ground-cost=3 speed=20m/s stop-time=90s max-time=1h");
    assertThat(sound(request(priced, "")).problem().stopLength()).isEqualTo(72 * 1.5 / 60);
    assertThat(given(priced, "theta=0.5")).containsExactly(SPEED, STOP_TIME, THETA, MAX_TIME);
    assertThat(given(priced, "resilient-hubs"))
        .containsExactly(SPEED, STOP_TIME, RESILIENT_HUBS, MAX_TIME, FLIGHT_COST);
    assertThat(given(priced, "speed=none")).containsExactly(FLIGHT_COST, GROUND_COST);
    assertThat(given(saved("resilient resilient-hubs"), "serve-all")).isEmpty();
  }

  @Test
  void aDetourGoesWithNoHubCandidates() throws IOException {
    Path bases = write("bases.csv", "id,lat,lon\nn,46.1,7.15");
    assertThat(
            said(
                request(folder, "max-detour=10%").table(Role.HUB_CANDIDATE, bases), Severity.ERROR))
        .contains("may never be built");
    assertThat(
            sound(request(saved("max-detour=10%"), "").table(Role.HUB_CANDIDATE, bases))
                .scenario()
                .settings()
                .isGiven(MAX_DETOUR))
        .isFalse();
  }

  /** Those of the drone and the goal, but for the radius. */
  private static List<Setting<?>> given(Path source, String flags) {
    Settings settings = sound(request(source, flags)).scenario().settings();
    return SettingCatalogue.all().stream()
        .filter(settings::isGiven)
        .filter(setting -> !setting.is(Setting.Trait.REQUIRED))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "h:mm, 30",
    "hh:mm:ss, 90.5",
    "[h]:mm:ss, 1500",
    "mm:ss, 12.25",
    "[mm], 75",
    "[$-409]h:mm;@, 60",
    "h:mm AM/PM, 570"
  })
  void aTimeInAWorkbookIsADurationAndNoFractionOfADay(String format, double minutes)
      throws IOException {
    Path book = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(book)) {
      Workbook workbook = new Workbook(out, "Perch", "1.0");
      Worksheet sheet = workbook.newWorksheet("Deliveries");
      List<String> cells = List.of("id", "lat", "lon", "max_time", "d", "46.11", "7.1");
      for (int cell = 0; cell < cells.size(); cell++) {
        sheet.value(cell / 4, cell % 4, cells.get(cell));
      }
      sheet.value(1, 3, minutes / 1440);
      sheet.style(1, 3).format(format).set();
      workbook.finish();
    }
    InputRequest request = request(folder, "speed=60").table(Role.DELIVERY, book);
    if (format.contains("AM")) {
      assertThat(said(request, Severity.ERROR)).contains("\"9:30:00 AM\" is not a time");
    } else {
      assertThat(sound(request).problem().flightLimit(0)).isEqualTo(minutes);
    }
  }

  @Test
  void aTypedClockIsReadWhereItHasOneMeaning() throws IOException {
    for (String time : List.of("1h30", "1 h 30 min", "1:30:00")) {
      write("deliveries.csv", "id,lat,lon,Max time (h)\nd,46.11,7.1," + time);
      assertThat(sound(request(folder, "speed=60")).problem().flightLimit(0)).isEqualTo(90);
    }
    assertThat(said(request(folder, "speed=60 max-time=5"), Severity.NOTE)).contains("For 1 of 1");
    assertThat(said(request(folder, ""), Severity.NOTE)).isEmpty();
    assertThat(said(request(folder, "flight-cost=1"), Severity.NOTE)).contains("not used", "Speed");
    write("deliveries.csv", "id,lat,lon,max_time\nd,46.11,7.1,0:30");
    assertThat(said(request(folder, "speed=60"), Severity.ERROR)).contains("Write 30min or 30s.");
  }
}
