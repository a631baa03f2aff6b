package org.perch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.perch.model.Problem;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.Outcome;
import org.perch.presentation.FrontWording;
import org.perch.presentation.KeyFigure;
import org.perch.presentation.KeyFigures;
import org.perch.presentation.Notation;
import org.perch.presentation.OutageWording;
import org.perch.presentation.PlanWording;
import org.perch.presentation.Proof;
import org.perch.presentation.Spending;
import org.perch.presentation.listings.FrontListing;
import org.perch.presentation.listings.Listing;
import org.perch.presentation.listings.OutageListing;
import org.perch.presentation.listings.ResultField;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Phrases;
import org.perch.text.TextTable;

/** Lays out for the terminal what {@code org.perch.presentation} says of a result. */
final class Summaries {
  private static final int MOST_TRADE_OFFS = 40;
  private static final int MOST_OUTAGES = 10;

  private Summaries() {}

  /** What was read, in a line. */
  static String input(Scenario scenario) {
    return PlanWording.input(scenario, Notation.forTerminal(scenario));
  }

  /** A plan in a dozen lines. */
  static List<String> plan(Outcome outcome) {
    // Sums of money run to millions, and are read and not typed back.
    Notation notation =
        Spending.applies(outcome.plan())
            ? Notation.of(outcome.scenario())
            : Notation.forTerminal(outcome.scenario());
    TextTable table = new TextTable("ll");
    for (KeyFigure figure : KeyFigures.of(outcome, notation)) {
      if (!figure.line().isEmpty()) {
        table.add(figure.line());
      }
    }
    return framed(
        outcome.scenario(), table.lines(), Proof.of(outcome.solution(), notation).sentence());
  }

  static List<String> front(Front front) {
    Scenario scenario = front.prepared().scenario();
    Notation notation = Notation.forTerminal(scenario);
    // A table that is cut short does not show the far end.
    String span =
        front.points().size() > MOST_TRADE_OFFS ? FrontWording.span(front, notation) + " " : "";
    return framed(
        scenario,
        table(
            new FrontListing(front.prepared().scenario(), front.points()),
            notation,
            MOST_TRADE_OFFS,
            "front.csv"),
        span
            + FrontWording.found(front, notation)
            + " "
            + FrontWording.completeness(front, SettingCatalogue.TIME_LIMIT.flag())
            + FrontWording.withoutRoutes(front, "'perch front --of demand'"));
  }

  static List<String> outages(Outcome outcome, Outages outages) {
    Scenario scenario = outcome.scenario();
    Notation notation = Notation.forTerminal(scenario);
    String verdict =
        OutageWording.verdict(outages, notation)
            + protection(outages)
            + OutageWording.lateness(scenario, outages, notation);
    return framed(
        scenario,
        table(new OutageListing(scenario, outages), notation, MOST_OUTAGES, "outage.csv"),
        verdict);
  }

  /** What would guard against the failures that cut deliveries off, as a further sentence. */
  private static String protection(Outages outages) {
    Problem problem = outages.plan().problem();
    List<Outage> critical = OutageWording.critical(outages);
    // Neither kind of resilience goes with a budget, a share or a ground cost.
    if (critical.isEmpty() || problem.goal().isPartial() || problem.hasGroundCost()) {
      return "";
    }
    Set<String> flags = new TreeSet<>();
    for (Outage outage : critical) {
      if (!problem.mayFail(outage.site())) {
        flags.add(
            (outage.hub() ? SettingCatalogue.RESILIENT_HUBS : SettingCatalogue.RESILIENT).flag());
      }
    }
    return flags.isEmpty()
        ? " No plan can protect those."
        : " 'perch solve " + String.join(" ", flags) + "' adds backups where it can.";
  }

  /** Where the results are. Files in folders of their own are counted, not named. */
  static List<String> files(Path folder, List<Path> written) {
    List<String> names = new ArrayList<>();
    Set<Path> below = new HashSet<>();
    for (Path file : written) {
      Path relative =
          folder.toAbsolutePath().normalize().relativize(file.toAbsolutePath().normalize());
      if (relative.getNameCount() == 1) {
        names.add(relative.toString());
      } else {
        below.add(relative.getParent());
      }
    }
    String plans =
        below.isEmpty() ? "" : ", and " + Phrases.count(below.size(), "folder") + " of plans";
    return List.of(
        "Results in "
            + (folder.toString().isEmpty() ? "." : folder)
            + ": "
            + String.join(", ", names)
            + plans);
  }

  private static List<String> framed(Scenario scenario, List<String> body, String verdict) {
    List<String> lines = new ArrayList<>(List.of(input(scenario), ""));
    lines.addAll(body);
    lines.addAll(List.of("", verdict));
    return lines;
  }

  /** The first rows of a listing, and the file that has the others. */
  private static List<String> table(Listing listing, Notation notation, int most, String file) {
    List<ResultField> fields =
        listing.fields().stream().filter(field -> !field.isImplied()).toList();
    TextTable table =
        new TextTable(
            fields.stream().map(field -> field.isText() ? "l" : "r").collect(Collectors.joining()));
    table.add(fields.stream().map(ResultField::label).toList());
    int[] rows = listing.rows();
    for (int row : Arrays.copyOf(rows, Math.min(rows.length, most))) {
      table.add(fields.stream().map(field -> listing.text(field, row, notation)).toList());
    }
    List<String> lines = new ArrayList<>(table.lines());
    if (rows.length > most) {
      lines.add("  ... and " + (rows.length - most) + " more in " + file);
    }
    return lines;
  }
}
