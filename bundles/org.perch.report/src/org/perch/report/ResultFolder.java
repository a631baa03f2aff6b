package org.perch.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.perch.checks.Prepared;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Notation;
import org.perch.presentation.Proof;
import org.perch.presentation.ScenarioChanges;
import org.perch.presentation.Topics;
import org.perch.report.export.Export;
import org.perch.report.geojson.PlanGeoJson;
import org.perch.report.page.ReportPage;
import org.perch.report.planfile.PlanJson;
import org.perch.report.tables.FrontTable;
import org.perch.report.tables.OutageTable;
import org.perch.report.tables.PlanTables;
import org.perch.report.tables.ResultFile;
import org.perch.report.tables.ResultTable;
import org.perch.report.tables.UnreachableTable;

/**
 * The folder that results go to. Each method returns the files that it wrote. A failure leaves the
 * earlier results as they were, and its message is for the user.
 */
public final class ResultFolder {
  private static final String REPORT = "report.html";
  private static final String PLAN = "plan.json";
  private static final String GEOJSON = "plan.geojson";
  private static final String OUTDATED = "OUTDATED.txt";

  private final Path folder;
  private final List<Path> inputs;
  private final Set<Export> exports;
  private final boolean lean;

  /**
   * Touches nothing yet.
   *
   * @param inputs the files that were read, a {@code --plan} file included; none is overwritten
   */
  public ResultFolder(Path folder, List<Path> inputs) {
    this(folder, inputs, Set.of(), false);
  }

  private ResultFolder(Path folder, List<Path> inputs, Set<Export> exports, boolean lean) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
    this.exports = exports;
    this.lean = lean;
  }

  /** The same folder, where each plan is written in these formats too. All must hold its space. */
  public ResultFolder withExports(Collection<Export> formats) {
    return new ResultFolder(folder, inputs, new TreeSet<>(formats), lean);
  }

  /** The same folder. Where lean, plan.geojson and legs.csv hold the network alone. */
  public ResultFolder withLeanFiles(boolean on) {
    return new ResultFolder(folder, inputs, exports, on);
  }

  /**
   * The exports of an earlier result that this one does not renew. They may have been worked on
   * since, so they are not deleted.
   */
  public List<Path> staleExports() throws IOException {
    List<Path> stale = new ArrayList<>();
    for (Export export : Export.values()) {
      for (Path home : List.of(folder, folder.resolve(pointFolder(0)))) {
        Path file = home.resolve(export.fileName());
        if (!exports.contains(export) && Files.isRegularFile(file) && export.wrote(file)) {
          stale.add(file);
        }
      }
    }
    return stale;
  }

  /**
   * Fails where the folder cannot be made or written to, so that this shows before a long solve. It
   * leaves nothing behind.
   */
  public void checkWritable() throws IOException {
    FileBatch.checkWritable(folder);
  }

  /**
   * Writes plan.json, plan.geojson, the tables, the exports and report.html. The table of hubs is
   * written where there are hub candidates or a fleet.
   */
  public List<Path> write(Outcome outcome) throws IOException {
    return write(outcome, Proof.of(outcome.solution(), Notation.of(outcome.scenario())));
  }

  /** The same, with the proof for the report: a point of a front has another than its solve. */
  public List<Path> write(Outcome outcome, Proof proof) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    addPlan(batch, "", outcome, proof);
    batch.add(
        REPORT, out -> ReportPage.plan(outcome, proof, Outages.of(outcome.plan()), false, out));
    return write(batch, outcome);
  }

  /** Writes front.csv, report.html, and for each row a folder with its plan's files. */
  public List<Path> write(Front front) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    List<String> plans = new ArrayList<>();
    batch.add("front.csv", new FrontTable(front, plans));
    batch.add(REPORT, out -> ReportPage.front(front, plans, out));
    for (int i = 0; i < front.points().size(); i++) {
      Proof proof = Proof.of(front.points().get(i), Notation.of(front.outcome(i).scenario()));
      plans.add(addPlan(batch, pointFolder(i) + "/", front.outcome(i), proof));
    }
    List<Path> written = write(batch, front.outcome(0));
    removeEarlierPoints(batch, front.points().size());
    return written;
  }

  /** Writes outage.csv, and a report.html that opens on the outages. */
  public List<Path> write(Outcome outcome, Outages outages) throws IOException {
    return write(outcome, Proof.of(outcome.solution(), Notation.of(outcome.scenario())), outages);
  }

  /** The same, with the proof for the report. */
  public List<Path> write(Outcome outcome, Proof proof, Outages outages) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    batch.add("outage.csv", new OutageTable(outcome.scenario(), outages));
    batch.add(REPORT, out -> ReportPage.plan(outcome, proof, outages, true, out));
    return write(batch, outcome);
  }

  /** Writes unreachable.csv: each delivery that no plan can serve, why, and what would help. */
  public Path writeUnreachable(Prepared prepared) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    batch.add("unreachable.csv", new UnreachableTable(prepared));
    return batch.write().get(0);
  }

  /** A CSV file has no room for a remark, so that of an outdated result lies beside the tables. */
  private List<Path> write(FileBatch batch, Outcome outcome) throws IOException {
    List<String> changes = outcome.solution().changesSince();
    if (!changes.isEmpty()) {
      batch.add(
          OUTDATED,
          out ->
              out.write((ScenarioChanges.notice(changes) + "\n").getBytes(StandardCharsets.UTF_8)));
    }
    List<Path> written = batch.write();
    Path notice = folder.resolve(OUTDATED);
    // The notice stays while the outages of the present plan lie beside an outdated one.
    if (changes.isEmpty()
        && Files.isRegularFile(notice)
        && !(Files.isRegularFile(folder.resolve(PLAN))
            && ResultFile.begins(folder.resolve(PLAN), 1 << 12, ScenarioChanges.OPENING))
        && ResultFile.begins(notice, 1 << 12, ScenarioChanges.OPENING)) {
      Files.delete(notice);
    }
    return written;
  }

  /** Gives the name of the plan file. */
  private String addPlan(FileBatch batch, String prefix, Outcome outcome, Proof proof)
      throws IOException {

    String name = batch.add(prefix + PLAN, out -> PlanJson.write(outcome, out));
    batch.add(prefix + GEOJSON, out -> PlanGeoJson.write(outcome, lean, out));
    for (Map.Entry<String, ResultTable> table : PlanTables.of(outcome, lean).entrySet()) {
      if (table.getKey().equals(PlanTables.HUBS)) {
        addHubs(batch, prefix, outcome, table.getValue());
      } else {
        batch.add(prefix + table.getKey() + ".csv", table.getValue());
      }
    }
    for (Export export : exports) {
      batch.add(prefix + export.fileName(), export.of(outcome, proof));
    }
    return name;
  }

  private static void addHubs(FileBatch batch, String prefix, Outcome outcome, ResultTable hubs)
      throws IOException {
    // Among the inputs, a later run of that folder would read hubs.csv as the hubs that exist.
    String name =
        prefix.isEmpty() && batch.liesAmongInputs() ? "hubs-result.csv" : prefix + "hubs.csv";
    if (Topics.hasHubCandidates(outcome.plan().problem())
        || outcome.fleet().isPresent()
        || batch.wouldReplace(name, hubs)) {
      batch.add(name, hubs);
    }
  }

  private static String pointFolder(int index) {
    return (index < 9 ? "point-0" : "point-") + (index + 1);
  }

  /** The last plans of an earlier, longer front would pass for part of this one. */
  private void removeEarlierPoints(FileBatch batch, int first) throws IOException {
    List<String> names = new ArrayList<>(List.of(PLAN, GEOJSON));
    for (String table : PlanTables.NAMES) {
      names.add(table + ".csv");
    }
    for (int i = first; Files.exists(folder.resolve(pointFolder(i)).resolve(PLAN)); i++) {
      Path point = folder.resolve(pointFolder(i));
      for (String name : names) {
        if (!batch.isInput(point.resolve(name))) {
          Files.deleteIfExists(point.resolve(name));
        }
      }
      boolean empty;
      try (DirectoryStream<Path> rest = Files.newDirectoryStream(point)) {
        empty = !rest.iterator().hasNext();
      }
      if (empty) {
        Files.delete(point);
      }
    }
  }
}
