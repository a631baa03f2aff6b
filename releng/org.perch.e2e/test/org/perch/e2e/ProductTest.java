package org.perch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real OSGi application, started as a user starts it. */
class ProductTest {
  @TempDir Path folder;
  private Perch perch;

  @BeforeEach
  void chooseLauncher() {
    perch = new Perch(folder);
  }

  @Test
  void provesTheExampleAndLoadsNothingThatItDoesNotUse() throws Exception {
    perch.with("PERCH_OPTS", "-Xlog:class+load:file=classes.log");
    Perch.Result result = perch.run("solve", Perch.EXAMPLE).exits(0);
    assertThat(result.out()).contains("Proved optimal", "Longest flight", "perch-results");
    assertThat(perch.plan("perch-results").get("status").asText()).isEqualTo("optimal");
    assertThat(perch.plan("perch-results").get("solver").asText()).isEqualTo("branch-and-cut");
    assertThat(folder.resolve("perch-results").toFile().list())
        .containsExactlyInAnyOrder(
            "plan.json",
            "plan.geojson",
            "stations.csv",
            "routes.csv",
            "legs.csv",
            "deliveries.csv",
            "report.html");
    assertThat(
            Files.readString(folder.resolve("perch-results/report.html")).contains("Leaflet 1.9"))
        .isTrue();
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(line -> line.contains("org.perch.planning.Planner"))
        .noneMatch(
            line ->
                line.matches(
                    ".* (org.eclipse.swt|org.eclipse.e4|org.chocosolver|org.dhatim|org.sqlite|org.locationtech|com.twelvemonkeys)\\..*"));
  }

  @Test
  void versionIsOneLineAndTheBundlesVersion() throws Exception {
    Perch.Result result = perch.run("--version").exits(0);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).matches("perch [0-9.]+\\R");
    assertThat(
            Perch.HOME.resolve(
                "plugins/org.perch.cli_" + result.out().strip().split(" ")[1] + ".jar"))
        .exists();
  }

  @Test
  void everySolverIsAServiceAndTheExactOnesAgree() throws Exception {
    assertThat(perch.run("solvers").exits(0).out())
        .contains(
            "branch-and-cut (", "choco (", "paths (", "arc-flow (", "local-search (", "-O m=50");
    perch.run("generate", "--hubs", "1", "--candidates", "8", "--out", "in").exits(0);
    Map<String, Double> objectives = new HashMap<>();
    for (String solver : List.of("branch-and-cut", "choco", "arc-flow", "paths", "local-search")) {
      perch
          .run(
              "solve",
              "in/random.perch",
              "--solver",
              solver,
              "--time-limit",
              solver.equals("local-search") ? "1" : "60",
              "--out",
              solver)
          .exits(0);
      assertThat(perch.plan(solver).get("solver").asText()).isEqualTo(solver);
      objectives.put(solver, perch.plan(solver).get("objective").asDouble());
    }
    double best = objectives.get("branch-and-cut");
    assertThat(objectives.get("choco")).isCloseTo(best, within(1e-6));
    assertThat(objectives.get("arc-flow")).isCloseTo(best, within(1e-6));
    assertThat(objectives.values()).allMatch(objective -> objective >= best - 1e-6);
  }

  @Test
  void answersTheNextQuestions() throws Exception {
    perch.run("generate", "--hubs", "2", "--candidates", "25", "--out", "in").exits(0);
    assertThat(perch.run("front", "in/random.perch", "--out", "front").exits(0).out())
        .contains("there is no other");
    assertThat(Files.readString(folder.resolve("front/front.csv"))).contains("cost,length,status");
    assertThat(perch.run("solve", "in/random.perch", "--resilient", "--out", "plan").exits(0).out())
        .contains("Backup stations", "Unprotected");
    assertThat(
            perch
                .run("outage", "in/random.perch", "--plan", "plan/plan.json", "--out", "plan")
                .exits(0)
                .out())
        .contains("If this fails");
    assertThat(Files.readString(folder.resolve("plan/outage.csv")))
        .contains("site,kind,deliveries_lost,demand_lost,extra_distance");
  }

  @Test
  void projectedCoordinatesFindTheirTablesInsideTheFramework() throws Exception {
    Files.writeString(folder.resolve("hubs.csv"), "id,x,y\nh,3400000,5500000\n");
    Files.writeString(folder.resolve("candidates.csv"), "id,x,y\nc,3408000,5500000\n");
    Files.writeString(folder.resolve("deliveries.csv"), "id,x,y\nd,3411000,5500000\n");
    perch.run("solve", ".", "--crs", "EPSG:31467", "--radius", "5km", "--out", "out").exits(0);
    assertThat(perch.plan("out").get("length").asDouble()).isCloseTo(8, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-clean", "-data", "-vmargs"})
  void equinoxTakesNoArgumentForItsOwn(String word) throws Exception {
    Perch.Result result = perch.run("solvers", word).exits(2);
    assertThat(result.err()).contains(word);
    assertThat(result.out()).isEmpty();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no signals to send")
  void aSignalWritesTheBestPlanSoFar() throws Exception {
    perch
        .run("generate", "--hubs", "2", "--candidates", "1500", "--radius", "5", "--out", "in")
        .exits(0);
    try (Perch.Running running =
        perch.start("solve", "in/random.perch", "--skip-unreachable", "--time-limit", "1000")) {
      running.awaitError("best ");
      // SIGTERM takes the way of Ctrl-C, and no shell that started the build can have masked it.
      running.process().toHandle().destroy();
      assertThat(running.await().exits(0).out()).contains("Stopped before a proof");
    }
    assertThat(perch.plan("perch-results").get("status").asText()).isEqualTo("feasible");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows keeps the cache elsewhere")
  void aPathThatEquinoxWouldMisreadIsRefused() throws Exception {
    assertThat(perch.with("XDG_CACHE_HOME", folder.resolve("C#")).run("solvers").exits(2).err())
        .contains("C#", "XDG_CACHE_HOME");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows keeps the cache elsewhere")
  void aDamagedCacheHeals() throws Exception {
    Path cache = folder.resolve("cache");
    perch.with("XDG_CACHE_HOME", cache).run("solvers").exits(0);
    try (Stream<Path> tree = Files.walk(cache)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        if (cache.relativize(file).toString().contains("headless")) {
          Files.writeString(file, "damaged");
        }
      }
    }
    perch.run("solvers");
    assertThat(perch.run("solvers").exits(0).out()).contains("branch-and-cut");
  }

  @Test
  void runningOutOfMemoryIsAMessage() throws Exception {
    perch.with("PERCH_OPTS", "-Xmx32m");
    Perch.Result result =
        perch
            .run(
                "generate",
                "--hubs",
                "1",
                "--candidates",
                "5",
                "--deliveries",
                "1000000",
                "--out",
                "in")
            .exits(1);
    assertThat(result.err()).contains("ran out of memory", "PERCH_OPTS=-Xmx");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "the C locale is a matter of Linux")
  void namesBeyondAsciiSurviveTheCLocale() throws Exception {
    // A script names the folder, since this JVM may be in the C locale itself.
    Files.writeString(
        folder.resolve("run.sh"),
        """
        set -e
        mkdir Città && cd Città
        printf 'id,name,x,y\\nh,Zürich,0,0\\n' > hubs.csv
        printf 'id,name,x,y\\nc,東京,800,0\\n' > candidates.csv
        printf 'id,name,x,y\\nd,Łódź,1100,0\\n' > deliveries.csv
        "$1" solve ../Città --radius 500 --out résultats
        test -f résultats/plan.json
        cd .. && rm -r Città
        """);
    Perch shell = new Perch(Path.of("/bin/sh"), folder).with("LC_ALL", "C");
    assertThat(shell.run("run.sh", Perch.HOME.resolve("perch").toString()).exits(0).out())
        .contains("Zürich", "東京", "Łódź", "résultats");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "other systems always have a display")
  void theWorkbenchSaysThatItNeedsADisplay() throws Exception {
    assertThat(perch.run("workbench").exits(2).err()).contains("DISPLAY");
    assertThat(perch.run("workbench", "--help").exits(0).out()).contains("SCENARIO.perch");
  }
}
