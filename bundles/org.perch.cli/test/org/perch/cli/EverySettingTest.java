package org.perch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perch.geometry.Space;
import org.perch.io.scenario.ScenarioFile;
import org.perch.model.Design;
import org.perch.model.Feature;
import org.perch.model.Problem;
import org.perch.planning.Planner;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Measure;
import org.perch.scenario.settings.Quantity;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.scenario.settings.ValueType;
import org.perch.solver.Option;
import org.perch.solver.SolveContext;
import org.perch.solver.Solver;
import org.perch.solver.SolverInfo;
import org.perch.solver.SolverResult;
import org.perch.text.Phrases;

/** Walks the catalogue, so that a new setting is tested by being declared. */
class EverySettingTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** Takes any problem, and opens every candidate. */
  private record OpenEverything(String id) implements Solver {
    @Override
    public SolverInfo info() {
      return SolverInfo.of(id, "Opens all.")
          .withOption(Option.integer("m", "Unused.", 1, 1, 9))
          .withFeatures(Feature.values());
    }

    @Override
    public SolverResult solve(Problem problem, SolveContext context) {
      BitSet all = new BitSet();
      all.set(problem.hubCount(), problem.siteCount());
      return SolverResult.of(Design.of(all, all));
    }
  }

  static Stream<Setting<?>> settings() {
    return SettingCatalogue.all().stream().filter(setting -> !setting.is(Setting.Trait.INTERNAL));
  }

  /** DroneCommandTest has the others. */
  static Stream<Setting<?>> settingsOfAPlane() {
    return settings().filter(setting -> !setting.is(Setting.Trait.OVER_TERRAIN));
  }

  @BeforeEach
  void writeInput() throws IOException {
    Files.writeString(folder.resolve("hubs.csv"), "id,x,y\nh,0,0\n");
    Files.writeString(folder.resolve("candidates.csv"), "id,x,y\nc,1,0\n");
    Files.writeString(folder.resolve("deliveries.csv"), "id,x,y\nd,1,0\ne,0,0\n");
    Files.writeString(
        folder.resolve("z.json"),
        "{\"type\": \"Polygon\", \"coordinates\": [[[0, 8], [1, 8], [1, 9], [0, 8]]]}");
  }

  @ParameterizedTest
  @MethodSource("settings")
  void isInTheHelp(Setting<?> setting) {
    assertThat(run(List.of("solve", "--help"))).isZero();
    String firstSentence = (setting.help() + " ").split("\\. ", 2)[0];
    assertThat(out.toString()).contains(setting.flags());
    assertThat(out.toString().replaceAll("\\s", "")).contains(firstSentence.replace(" ", ""));
    assertThat(firstSentence).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("settingsOfAPlane")
  <T> void goesFromItsFlagToTheReport(Setting<T> setting) throws Exception {
    List<String> words = new ArrayList<>(List.of("solve", folder.toString()));
    words.addAll(List.of("--out", folder.resolve("out").toString()));
    words.addAll(List.of("--no-fly", folder.resolve("z.json").toString()));
    words.addAll(setting.half().isPresent() ? List.of() : List.of("--radius", "2"));
    if (setting.equals(SettingCatalogue.MAX_NEW_HUBS)) {
      Files.writeString(folder.resolve("hub-candidates.csv"), "id,x,y\nn,1,1\n");
    }
    words.addAll(
        setting.equals(SettingCatalogue.MAX_TIME) ? List.of("--skip-unreachable") : List.of());
    addFlag(setting, words);
    assertThat(run(words)).as(err::toString).isZero();
    String label = setting.is(Setting.Trait.GOAL) ? "Goal" : setting.label();
    String line = label + setting.describe(value(setting), Space.PLANAR);
    assertThat(letters(Files.readString(folder.resolve("out/report.html"))))
        .contains(letters(line));
  }

  @ParameterizedTest
  @MethodSource("settings")
  <T> void survivesTheFiles(Setting<T> setting) throws Exception {
    Scenario scenario = Scenario.empty("", Space.PLANAR).with(setting, value(setting));
    Path file = folder.resolve("s.perch");
    ScenarioFile.write(file, scenario);
    assertThat(ScenarioFile.read(file).settings().get(setting)).isEqualTo(value(setting));
    assertThat(StoredSettings.read(StoredSettings.of(scenario.settings())))
        .isEqualTo(scenario.settings());
  }

  private void addFlag(Setting<?> setting, List<String> words) {
    setting.needs().forEach(needed -> addFlag(needed, words));
    words.add(
        setting.flag() + (setting.type() instanceof ValueType.Switch ? "" : "=" + sample(setting)));
  }

  private <T> T value(Setting<T> setting) throws BadValueException {
    T value = setting.type().parse(sample(setting), Space.PLANAR);
    assertThat(setting.defaultValue().orElse(null)).isNotEqualTo(value);
    return value;
  }

  /** A valid text that is no default. */
  private String sample(Setting<?> setting) {
    ValueType<?> type = setting.type();
    if (setting.equals(SettingCatalogue.EMPTY_RANGE)) {
      return "5.5";
    }
    if (setting.equals(SettingCatalogue.WIND) || setting.equals(SettingCatalogue.RESERVE)) {
      return "0.25";
    }
    if (type instanceof Quantity quantity) {
      return quantity.accepts(2.75) && quantity.measure() != Measure.SHARE ? "2.75" : "0.75";
    }
    if (type instanceof ValueType.OneOf<?> choice) {
      return Phrases.keyword(choice.choices().get(1));
    }
    if (type instanceof ValueType.FilePath) {
      return folder.resolve("z.json").toString();
    }
    if (type instanceof ValueType.Switch) {
      return "true";
    }
    return type instanceof ValueType.NamedValues ? "m=2" : "2";
  }

  /** Without punctuation and escapes, in which the report's data differs from its lines. */
  private static String letters(String text) {
    return text.replaceAll("\\\\u\\p{XDigit}{4}|[^A-Za-z0-9.]", "");
  }

  private int run(List<String> words) {
    Planner planner =
        Planner.of(
            List.of(new OpenEverything(SolverSettings.DEFAULT.id()), new OpenEverything("2")));
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    return Cli.run(new Session(terminal, planner), words.toArray(String[]::new));
  }
}
