package org.perch.report.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.perch.geometry.Space;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Proof;
import org.perch.report.tables.ResultFile;
import org.perch.text.Phrases;

/** A format that a plan can be written in, besides those that it always is. */
public enum Export {
  GPKG("GeoPackage"),
  KML("KML for Google Earth"),
  XLSX("Excel workbook");

  /** Each file says this of itself, which tells it from a file of the planner's own. */
  static final String MAKER = "Made by Perch";

  private final String title;

  Export(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String fileName() {
    return "plan." + Phrases.keyword(this);
  }

  /** Whether it can hold such coordinates. KML has only longitude and latitude. */
  public boolean holds(Space space) {
    return this != KML || space == Space.GEOGRAPHIC;
  }

  /** Whether a file is an export of this kind, and not one of the planner's own. */
  public boolean wrote(Path file) throws IOException {
    return this == XLSX ? PlanWorkbook.wrote(file) : ResultFile.begins(file, 1 << 16, MAKER);
  }

  /** The file of a plan, which is worked out only when it is written. */
  public ResultFile of(Outcome outcome, Proof proof) {
    return new PlanExport(this, outcome, proof);
  }

  private record PlanExport(Export format, Outcome outcome, Proof proof) implements ResultFile {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      switch (format) {
        case GPKG -> PlanGeoPackage.write(outcome, out);
        case KML -> PlanKml.write(outcome, proof, out);
        case XLSX -> PlanWorkbook.write(outcome, proof, out);
      }
    }

    @Override
    public boolean isEarlierVersion(Path file) throws IOException {
      return format.wrote(file);
    }
  }
}
