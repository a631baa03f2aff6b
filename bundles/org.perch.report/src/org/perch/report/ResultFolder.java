package org.perch.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.perch.checks.Prepared;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Notation;
import org.perch.presentation.Proof;
import org.perch.presentation.Topics;
import org.perch.presentation.Traffic;
import org.perch.report.geojson.PlanGeoJson;
import org.perch.report.page.ReportPage;
import org.perch.report.planfile.PlanJson;
import org.perch.report.tables.DeliveryTable;
import org.perch.report.tables.FrontTable;
import org.perch.report.tables.OutageTable;
import org.perch.report.tables.RouteTable;
import org.perch.report.tables.SiteTable;
import org.perch.report.tables.UnreachableTable;

/**
 * The folder that results go to. Each method returns the files that it wrote. A failure leaves the
 * earlier results as they were, and its message is for the user.
 */
public final class ResultFolder {
  private static final String REPORT = "report.html";
  private static final List<String> PLAN_FILES =
      List.of(
          "plan.json", "plan.geojson", "stations.csv", "routes.csv", "deliveries.csv", "hubs.csv");

  private final Path folder;
  private final List<Path> inputs;

  /**
   * Touches nothing yet.
   *
   * @param inputs the files that were read, a {@code --plan} file included; none is overwritten
   */
  public ResultFolder(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
  }

  /**
   * Fails where the folder cannot be made or written to, so that this shows before a long solve. It
   * leaves nothing behind.
   */
  public void checkWritable() throws IOException {
    FileBatch.checkWritable(folder);
  }

  /**
   * Writes plan.json, plan.geojson, stations.csv, routes.csv, deliveries.csv and report.html, and
   * hubs.csv where there are hub candidates or a fleet.
   */
  public List<Path> write(Outcome outcome) throws IOException {
    return write(outcome, Proof.of(outcome.solution(), Notation.of(outcome.scenario())));
  }

  /** The same, with the proof for the report: a point of a front has another than its solve. */
  public List<Path> write(Outcome outcome, Proof proof) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    addPlan(batch, "", outcome);
    batch.add(
        REPORT, out -> ReportPage.plan(outcome, proof, Outages.of(outcome.plan()), false, out));
    return batch.write();
  }

  /** Writes front.csv, report.html, and for each row a folder with its plan's files. */
  public List<Path> write(Front front) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    List<String> plans = new ArrayList<>();
    batch.add("front.csv", new FrontTable(front, plans));
    batch.add(REPORT, out -> ReportPage.front(front, plans, out));
    for (int i = 0; i < front.points().size(); i++) {
      plans.add(addPlan(batch, pointFolder(i) + "/", front.outcome(i)));
    }
    List<Path> written = batch.write();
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
    return batch.write();
  }

  /** Writes unreachable.csv: each delivery that no plan can serve, why, and what would help. */
  public Path writeUnreachable(Prepared prepared) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    batch.add("unreachable.csv", new UnreachableTable(prepared));
    return batch.write().get(0);
  }

  /** Gives the name of the plan file. */
  private static String addPlan(FileBatch batch, String prefix, Outcome outcome)
      throws IOException {
    Traffic traffic = new Traffic(outcome.plan());
    String name = batch.add(prefix + PLAN_FILES.get(0), out -> PlanJson.write(outcome, out));
    batch.add(prefix + PLAN_FILES.get(1), out -> PlanGeoJson.write(outcome, out));
    // Among the inputs, a hubs.csv would be read as hubs that exist when that folder is next
    // solved.
    String hubsFile =
        prefix.isEmpty() && batch.liesAmongInputs()
            ? "hubs-result.csv"
            : prefix + PLAN_FILES.get(5);
    SiteTable hubs = SiteTable.hubs(outcome, traffic);
    if (Topics.hasHubCandidates(outcome.plan().problem())
        || outcome.fleet().isPresent()
        || batch.wouldReplace(hubsFile, hubs)) {
      batch.add(hubsFile, hubs);
    }
    batch.add(prefix + PLAN_FILES.get(2), SiteTable.stations(outcome, traffic));
    batch.add(prefix + PLAN_FILES.get(3), new RouteTable(outcome.plan(), traffic));
    batch.add(prefix + PLAN_FILES.get(4), new DeliveryTable(outcome));
    return name;
  }

  private static String pointFolder(int index) {
    return (index < 9 ? "point-0" : "point-") + (index + 1);
  }

  /** The last plans of an earlier, longer front would pass for part of this one. */
  private void removeEarlierPoints(FileBatch batch, int first) throws IOException {
    for (int i = first;
        Files.exists(folder.resolve(pointFolder(i)).resolve(PLAN_FILES.get(0)));
        i++) {
      Path point = folder.resolve(pointFolder(i));
      for (String name : PLAN_FILES) {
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
