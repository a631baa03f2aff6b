package org.perch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.io.InputException;
import org.perch.io.TextEncoding;
import org.perch.io.load.InputRequest;
import org.perch.io.zones.ZoneFiles;
import org.perch.scenario.Role;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that name some tables and the zones, and say how to read them. */
final class ReadingFlags {
  private final Map<Role, OptionSpec> tables = new EnumMap<>(Role.class);

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "What x and y are, such as EPSG:4326 or a UTM zone; none for plain x and y.")
  @Nullable String crs;

  @Option(
      names = "--sheet",
      paramLabel = "[TABLE=]NAME",
      description = "A sheet or a layer, as in hubs=Depots. Repeatable.")
  List<String> sheets = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADER",
      description = "Which column is which, as in lat=North or hubs.id=Code. Repeatable.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "TABLE.COLUMN=A,B",
      description =
          "Take the rows with one of these values, as in hubs.type=Hospital; != drops them."
              + " Repeatable.")
  List<String> rows = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of text that is not Unicode, such as windows-1251.")
  @Nullable String encoding;

  @Option(
      names = "--skip-invalid-rows",
      description = "Leave out rows that cannot be read, with a warning.")
  boolean skipInvalidRows;

  @Option(
      names = "--no-fly",
      paramLabel = "FILE",
      description = "No-fly zones, in a GIS or an aviation format. Repeatable.")
  List<Path> noFly = new ArrayList<>();

  @Option(
      names = "--zone-filter",
      paramLabel = "KEY=A,B",
      description = "Keep the zones with one of these values; KEY!=A,B drops them. Repeatable.")
  List<String> zoneFilters = new ArrayList<>();

  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description = "Ground heights: a GeoTIFF, an SRTM .hgt, either zipped, or a folder of them.")
  @Nullable Path terrain;

  @Option(
      names = "--density",
      description = "The raster of deliveries holds people per km², not counts.")
  boolean density;

  ReadingFlags(Role... roles) {
    for (Role role : roles) {
      tables.put(
          role,
          OptionSpec.builder("--" + role.tableName())
              .type(Path.class)
              .paramLabel("FILE")
              .description("The table of " + role.description() + ".")
              .order(-2)
              .build());
    }
  }

  /** Picocli calls this while it builds the command. */
  @Spec
  void addTo(CommandSpec mixin) {
    for (OptionSpec option : tables.values()) {
      mixin.addOption(option);
    }
  }

  /** The file that was given for a table, or null. */
  @Nullable Path table(Role role) {
    OptionSpec option = tables.get(role);
    return option == null ? null : option.getValue();
  }

  /** How to read a file of shapes, whose layer is chosen as in {@code --sheet area=NAME}. */
  ZoneFiles.Reading shapes(String table, Space space) throws InputException {
    String layer = null;
    for (String choice : sheets) {
      String[] halves = choice.split("=", 2);
      layer = halves.length == 2 && halves[0].strip().equalsIgnoreCase(table) ? halves[1] : layer;
    }
    return new ZoneFiles.Reading(space, crs, layer, TextEncoding.parse(encoding));
  }

  InputRequest request() {
    InputRequest request = new InputRequest();
    for (Role role : tables.keySet()) {
      request = request.table(role, table(role));
    }
    noFly.forEach(request::noFly);
    return request
        .crs(crs)
        .terrain(terrain)
        .density(density)
        .sheets(sheets)
        .columns(columns)
        .where(rows)
        .encoding(encoding)
        .skipInvalidRows(skipInvalidRows)
        .zoneFilters(zoneFilters);
  }
}
