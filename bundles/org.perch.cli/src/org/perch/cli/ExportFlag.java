package org.perch.cli;

import java.util.ArrayList;
import java.util.List;
import org.perch.report.export.Export;
import picocli.CommandLine.Option;

/** The flags of the commands that write plans. */
final class ExportFlag {
  @Option(
      names = "--export",
      split = ",",
      paramLabel = "FORMAT",
      description = "Write each plan in further formats: gpkg, kml, xlsx.")
  List<Export> formats = new ArrayList<>();

  @Option(
      names = "--lean",
      description =
          "Leave the deliveries and last legs out of plan.geojson and legs.csv. They are most of a"
              + " large result.")
  boolean lean;
}
