package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.e2e.Perch;

/** What survives the end of the process. */
class RestartTest {
  @TempDir Path folder;

  @Test
  void givesBackEveryPlanAfterQuittingAndAfterACrashThatTheLogNames() throws Exception {
    Files.copy(Path.of(Perch.EXAMPLE), folder.resolve("work.perch"));
    // A crash's report waits in the cache for the next start, which must be this test's.
    Perch perch = new Perch(folder).with("XDG_CACHE_HOME", folder.resolve("cache"));
    List<String> results;
    try (Analyst analyst = new Analyst(perch, folder, "work.perch")) {
      analyst.menu("Plan", "Solve");
      analyst.sees("Plan 1 of work.perch");
      analyst.select("Candidates", 0);
      analyst.menu("Edit", "Forbid Sites");
      analyst.menu("Plan", "Find Trade-offs");
      analyst.sees("Trade-offs 1 of work.perch");
      analyst.act("choose", "Serve the most on a budget");
      analyst.type("Budget", 10);
      analyst.menu("Plan", "Solve");
      analyst.sees("Plan 2 of work.perch");
      results = results(analyst, 2);
      analyst.menu("File", "Quit");
      analyst.sees("Its plans are saved with it.");
      analyst.click("Save");
      analyst.awaitExit().exits(0);
    }

    try (Analyst analyst = new Analyst(perch, folder, "work.perch")) {
      assertThat(results(analyst, 2)).isEqualTo(results);
      analyst.sees("[work.perch]");
      analyst.type("Budget", 12);
      analyst.menu("Plan", "Solve");
      analyst.sees("Plan 3 of work.perch");
      analyst.menu("Plan", "Rename");
      analyst.type("Name", "Twelve");
      analyst.click("OK");
      results = results(analyst, 3);
      Analyst.await("a copy is kept", () -> isKept("Twelve"));
      analyst.crash();
    }

    try (Analyst analyst = new Analyst(perch, folder)) {
      analyst.click("Recover");
      assertThat(results(analyst, 3)).isEqualTo(results);
      analyst.menu("Help", "Show Log");
      analyst.sees("An earlier run crashed", "SIGSEGV");
    }
  }

  @Test
  void recoversUnsavedWorkAfterAKill() throws Exception {
    Path file = Files.copy(Path.of(Perch.EXAMPLE), folder.resolve("work.perch"));
    String saved = Files.readString(file);
    try (Analyst analyst = new Analyst(folder, "work.perch")) {
      analyst.menu("Plan", "Solve");
      analyst.sees("Proved optimal");
      analyst.select("Hubs", 0);
      analyst.act("cell", "Hubs", 1, "Renamed in vain?");
      analyst.sees("[*work.perch]");
      Analyst.await("a copy is kept", () -> isKept("Renamed in vain?"));
    }
    assertThat(file).hasContent(saved);

    try (Analyst analyst = new Analyst(folder)) {
      analyst.sees("the changes to work.perch");
      analyst.click("Recover");
      analyst.sees("[*work.perch]");
      analyst.rows("Hubs", rows -> rows.get(0).contains("Renamed in vain?"));
      analyst.menu("Plan", "Go Back");
      analyst.rows("Plans", rows -> rows.get(0).contains("Plan 1|optimal|"));
      analyst.menu("Edit", "Undo");
      analyst.menu("File", "Quit");
      analyst.click("Save");
      analyst.awaitExit().exits(0);
    }
    assertThat(Files.readString(file)).contains("Renamed in vain?", "Plan 1");
    assertThat(copies()).isZero();
  }

  @Test
  void recoversTheBestPlanSoFarAfterAKillWhileSolvingAndAnotherWhileSaving() throws Exception {
    new Perch(folder)
        .run(
            "generate",
            "--hubs",
            "3",
            "--candidates",
            "2000",
            "--deliveries",
            "20000",
            "--radius",
            "4",
            "--out",
            "big")
        .exits(0);
    Path file = folder.resolve("big/random.perch");
    Files.writeString(
        file,
        Files.readString(file).replace("\"skipUnreachable\": false", "\"skipUnreachable\": true"));
    try (Analyst analyst = new Analyst(folder, "big/random.perch")) {
      analyst.menu("Plan", "Solve");
      Analyst.await("the best plan so far is kept", () -> isKept("\"stopped\""));
    }

    try (Analyst analyst = new Analyst(folder);
        WatchService watch = file.getFileSystem().newWatchService()) {
      analyst.click("Recover");
      analyst.rows("Plans", rows -> rows.get(0).contains("Plan 1|not proved|"));
      file.getParent().register(watch, StandardWatchEventKinds.ENTRY_CREATE);
      analyst.menu("File", "Save");
      // The first that the folder hears of a save is its draft.
      assertThat(watch.poll(2, TimeUnit.MINUTES)).isNotNull();
    }

    // Where the kill came too late the file has the plan, and else the copy still does.
    boolean kept = copies() > 0;
    new Perch(folder).run("check", "big/random.perch").exits(0);
    try (Analyst analyst = kept ? new Analyst(folder) : new Analyst(folder, "big/random.perch")) {
      if (kept) {
        analyst.click("Recover");
      }
      analyst.rows("Plans", rows -> rows.get(0).contains("Plan 1|not proved|"));
    }
  }

  @Test
  void keepsThePreferencesOfTheFirstReleaseAndRemembersTheLayout() throws Exception {
    Path preferences =
        Files.createDirectories(folder.resolve("state/perch")).resolve("workbench.properties");
    String layout =
        "row 5000 editors 6000 end tabs 4000 details *settings hubs candidates deliveries zones"
            + " problems plans front outages progress end end";
    Path recent = Files.copy(Path.of(Perch.EXAMPLE), folder.resolve("Città.perch"));
    Files.writeString(
        preferences,
        "dark=true\nrecent="
            + recent.toString().replace('\\', '/')
            + "\nlayout=0 0 1300 700 false "
            + layout
            + "\n");
    try (Analyst analyst = new Analyst(folder)) {
      analyst.click("Città.perch");
      analyst.sees("[Città.perch]", "[Details][Settings][Hubs]", "|Radius (km)|13|");
      analyst.menu("Window", "Dark Theme");
      analyst.menu("Window", "Hubs");
      analyst.menu("Window", "Map Only");
      analyst.menu("File", "Quit");
      analyst.awaitExit().exits(0);
    }
    assertThat(Files.readString(preferences)).contains("dark=false");

    try (Analyst analyst = new Analyst(folder, Perch.EXAMPLE)) {
      analyst.sees("[sardinia.perch]", "[Details][Settings][Hubs]", " hubs|");
      analyst.menu("Window", "Reset Layout");
      analyst.sees("[sardinia.perch]", "|[Settings]|", "|[Details]|", "|Radius (km)|13|");
    }
  }

  /** The lines of so many plans and of the trade-offs, without the mark of the selection. */
  private static List<String> results(Analyst analyst, int plans) {
    return Stream.of(
            analyst.rows("Plans", rows -> rows.size() == plans),
            analyst.rows("Trade-offs", rows -> rows.size() > 1))
        .flatMap(List::stream)
        .map(row -> row.replace(">", ""))
        .toList();
  }

  private boolean isKept(String text) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("state"))) {
      for (Path copy : files.filter(file -> file.toString().endsWith(".perch")).toList()) {
        if (Files.readString(copy).contains(text)) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException | NoSuchFileException renamedMeanwhile) {
      return false;
    }
  }

  private long copies() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("state"))) {
      return files.filter(file -> file.toString().endsWith(".perch")).count();
    } catch (UncheckedIOException renamedMeanwhile) {
      return -1;
    }
  }
}
