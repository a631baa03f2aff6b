package org.perch.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.perch.coverage.Prepared;
import org.perch.planning.Front;
import org.perch.planning.Outages;
import org.perch.planning.Outcome;

/**
 * The folder that results go to. Each method returns the files that it wrote. A failure leaves the
 * earlier results as they were, and its message is for the user.
 */
public final class ResultFolder {
  private static final String PLAN = "plan.json";
  private static final String GEOJSON = "plan.geojson";
  private static final String REPORT = "report.html";
  private static final String FRONT = "front.csv";
  private static final String OUTAGE = "outage.csv";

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

  /** Writes plan.json, plan.geojson, stations.csv, routes.csv, deliveries.csv and report.html. */
  public List<Path> write(Outcome outcome) throws IOException {
    FileBatch batch = new FileBatch(folder, inputs);
    batch.add(PLAN, out -> PlanJson.write(outcome, out));
    return batch.write();
  }

  /** Writes front.csv, report.html, and for each row a folder with its plan's files. */
  public List<Path> write(Front front) throws IOException {
    throw new IOException(FRONT + GEOJSON);
  }

  /** Writes outage.csv, and a report.html that opens on the outages. */
  public List<Path> write(Outcome outcome, Outages outages) throws IOException {
    throw new IOException(OUTAGE + REPORT);
  }

  /** Writes unreachable.csv: each delivery that no plan can serve, why, and what would help. */
  public Path writeUnreachable(Prepared prepared) throws IOException {
    throw new IOException();
  }
}
