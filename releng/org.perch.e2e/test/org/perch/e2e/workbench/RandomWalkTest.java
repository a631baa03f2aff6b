package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.e2e.Perch;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Runs every command of the application model in a random order, and works the controls at random
 * in between. Nothing may crash, hang or log a fault. {@code -Dperch.walk.seed} and {@code
 * -Dperch.walk.rounds} choose another walk, or a longer one.
 */
class RandomWalkTest {
  private static final long SEED = Long.getLong("perch.walk.seed", 1);
  private static final int ROUNDS = Integer.getInteger("perch.walk.rounds", 2);

  /** It has something for every command: one delivery is out of reach, and one has no backup. */
  private static final String COMPLETE =
      """
      {"format": "perch-scenario", "version": 2, "coordinates": "geographic",
       "settings": {"radius": 6, "skipUnreachable": true, "goal": {"kind": "resilient"}},
       "hubs": {"places": [{"id": "h", "lat": 40, "lon": 9}]},
       "candidates": {"places": [{"id": "a", "lat": 40.1, "lon": 9}]},
       "deliveries": {"places": [{"id": "d", "lat": 40.13, "lon": 9}, {"id": "e", "lat": 41, "lon": 9}]},
       "airspace": {"zones": [{"name": "Z", "polygons": [[[[9.1, 40], [9.2, 40], [9.1, 40.1]]]]}]},
       "outlines": [{"name": "O", "polygons": [[[[8.8, 39.9], [9.3, 39.9], [9, 40.3]]]]}],
       "results": [{"name": "Unreadable"}]}
      """;

  @TempDir Path folder;
  private final Random random = new Random(SEED);
  private final List<String> trail = new ArrayList<>();
  private Path files;

  @Test
  void noOrderOfCommandsEndsInAFault() throws Exception {
    files = Files.createDirectory(folder.resolve("files"));
    new Perch(folder)
        .run("generate", "--hubs", "2", "--candidates", "25", "--out", "files")
        .exits(0);
    Files.writeString(files.resolve("places.csv"), "name,lat,lon\nA,40,9\nB,40.1,9.1\nC,,\n");
    Files.writeString(
        files.resolve("zone.geojson"),
        "{\"type\": \"Polygon\", \"coordinates\": [[[9, 40], [9.2, 40], [9, 40.2], [9, 40]]]}");
    List<List<String>> commands = commands();
    Set<List<String>> missed = new HashSet<>(commands);

    try (Analyst analyst = new Analyst(folder, "files/random.perch")) {
      analyst.sees("[random.perch]");
      poke(analyst);
      for (int round = 0; round < ROUNDS; round++) {
        Collections.shuffle(commands, random);
        for (List<String> command : commands) {
          // Most commands need a scenario, a plan or a selection, which others take away.
          if (run(analyst, command) || (missed.contains(command) && insist(analyst, command))) {
            missed.remove(command);
          }
          poke(analyst);
          assertThat(log()).isEmpty();
        }
      }
      settle(analyst);
      assertThat(log()).isEmpty();
    } catch (AssertionError failure) {
      List<String> last = trail.subList(Math.max(0, trail.size() - 30), trail.size());
      throw new AssertionError(
          "With the seed "
              + SEED
              + ", after "
              + trail.size()
              + " steps:\n"
              + String.join("\n", last)
              + "\n"
              + log(),
          failure);
    }
    System.out.println(
        "The walk took "
            + trail.size()
            + " steps over "
            + commands.size()
            + " commands, and missed "
            + missed);
    // A small solve may well have ended before it can be stopped.
    assertThat(missed).isSubsetOf(List.of(List.of("Plan", "Stop")));
  }

  /** Takes a fresh scenario through one state after another, until the command can be run. */
  private boolean insist(Analyst analyst, List<String> command) throws Exception {
    String name = "complete" + trail.size() + ".perch";
    analyst.willChoose(Files.writeString(files.resolve(name), COMPLETE));
    // The message of a solve that has failed may come in between.
    Analyst.await("it can open one", () -> run(analyst, List.of("File", "Open…")));
    Analyst.await(
        "it is open",
        () -> {
          settle(analyst);
          return analyst.ask("screen").contains("[" + name + "]");
        });
    List<Runnable> steps =
        List.of(
            () -> analyst.select("Deliveries", 0),
            () -> analyst.select("Candidates", 0),
            () -> analyst.menu("Plan", "Solve"),
            () -> analyst.sees("Plan 1 of " + name),
            () -> analyst.sees("[Problems ("),
            () -> analyst.menu("Window", "Zones"),
            () -> analyst.type("Filter", ""),
            () -> analyst.select("Zones", 0),
            () -> analyst.menu("Edit", "Switch Zones Off"),
            () -> analyst.menu("Edit", "Undo"),
            () -> analyst.menu("Window", "Settings"),
            () -> analyst.act("choose", "Serve every delivery"),
            () -> analyst.menu("Plan", "What More Money Buys"),
            () -> analyst.sees("Trade-offs 1 of " + name));
    for (Runnable step : steps) {
      step.run();
      if (run(analyst, command)) {
        return true;
      }
    }
    return false;
  }

  private boolean run(Analyst analyst, List<String> command) throws Exception {
    settle(analyst);
    boolean enabled =
        analyst.ask(Stream.concat(Stream.of("menu"), command.stream()).toArray()).startsWith("+");
    trail.add(command + (enabled ? "" : " is disabled"));
    return enabled;
  }

  private void poke(Analyst analyst) throws Exception {
    settle(analyst);
    trail.add(analyst.ask("poke", files, SEED));
  }

  /** Works any dialog for a while, and then leaves it. A base map would use the network. */
  private void settle(Analyst analyst) throws Exception {
    int[] patience = {2 + random.nextInt(10)};
    Analyst.await(
        "the dialogs close",
        () -> {
          String screen = analyst.ask("screen");
          assertThat(screen).doesNotContain("That did not work", "This is a fault");
          if (screen.matches("(?s)\\+\\|([^|]* – )?Perch\\|.*")) {
            return true;
          }
          if (!screen.startsWith("+|Please Wait|")) {
            trail.add(
                patience[0]-- > 0 && !screen.startsWith("+|Base Map|")
                    ? analyst.ask("poke", files, SEED)
                    : analyst.ask("dismiss"));
          }
          return false;
        });
  }

  private String log() throws IOException {
    Path log = folder.resolve("state/perch/workbench.log");
    return Files.exists(log) ? Files.readString(log) : "";
  }

  /** The way to each command through the main menu, where every one must have an item. */
  private static List<List<String>> commands() throws Exception {
    Element model =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Perch.ROOT.resolve("bundles/org.perch.workbench/Application.e4xmi").toFile())
            .getDocumentElement();
    List<Element> items =
        within(within(model, "mainMenu").get(0), "children").stream()
            .filter(item -> item.hasAttribute("command"))
            .toList();
    assertThat(items.stream().map(item -> item.getAttribute("command")))
        .containsAll(
            within(model, "commands").stream()
                .map(command -> command.getAttribute("xmi:id"))
                .toList());
    return items.stream()
        .filter(item -> !item.getAttribute("command").equals("quit"))
        .map(RandomWalkTest::path)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Element> within(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> (Element) nodes.item(index))
        .toList();
  }

  private static List<String> path(Element item) {
    List<String> path = new ArrayList<>();
    for (Element at = item; at.getTagName().equals("children"); at = (Element) at.getParentNode()) {
      path.add(0, at.getAttribute("label").replace("&", ""));
    }
    return path;
  }
}
