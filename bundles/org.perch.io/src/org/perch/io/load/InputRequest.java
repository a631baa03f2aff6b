package org.perch.io.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.scenario.Role;

/**
 * What to load, in the words of the command line. Each setter returns the request, and takes null
 * for "not given". Values are checked by {@link Inputs#load}, which reports all faults together.
 */
public final class InputRequest {
  @Nullable Path source;
  final Map<Role, Path> tables = new EnumMap<>(Role.class);
  @Nullable Path links;
  @Nullable Path covers;
  @Nullable Path terrain;
  boolean density;
  final List<Path> noFly = new ArrayList<>();
  final List<String> sheets = new ArrayList<>();
  final List<String> columns = new ArrayList<>();
  final List<String> zoneFilters = new ArrayList<>();
  @Nullable Path outlines;
  @Nullable String outlineName;
  final List<String> where = new ArrayList<>();
  @Nullable String crs;
  @Nullable String encoding;
  boolean skipInvalidRows;
  boolean partial;
  boolean radiusOptional;
  TypedSettings settings = new TypedSettings();

  /** A {@code .perch} file, a folder or a workbook. All else in the request overrides it. */
  public InputRequest source(@Nullable Path value) {
    source = value;
    return this;
  }

  /** The file of one table. */
  public InputRequest table(Role role, @Nullable Path file) {
    if (file != null) {
      tables.put(role, file);
    }
    return this;
  }

  public InputRequest links(@Nullable Path file) {
    links = file;
    return this;
  }

  public InputRequest covers(@Nullable Path file) {
    covers = file;
    return this;
  }

  /** A file or a folder of heights, or {@code none} to leave a scenario's out. */
  public InputRequest terrain(@Nullable Path value) {
    terrain = value;
    return this;
  }

  /** Whether the deliveries are a raster of people per km². */
  public InputRequest density(boolean value) {
    density = value;
    return this;
  }

  /** One more file of zones. */
  public InputRequest noFly(@Nullable Path file) {
    if (file != null) {
      noFly.add(file);
    }
    return this;
  }

  /** A file of outlines, and the property that names them. */
  public InputRequest outlines(@Nullable Path file, @Nullable String property) {
    outlines = file;
    outlineName = property;
    return this;
  }

  /** Each {@code --sheet [TABLE=]NAME}, as in {@code hubs=Depots}. */
  public InputRequest sheets(@Nullable List<String> choices) {
    sheets.addAll(choices == null ? List.of() : choices);
    return this;
  }

  /** Each {@code --column [TABLE.]FIELD=HEADER}, as in {@code lat=North} or {@code hubs.id=2}. */
  public InputRequest columns(@Nullable List<String> choices) {
    columns.addAll(choices == null ? List.of() : choices);
    return this;
  }

  /** Each {@code --zone-filter PROPERTY=A,B} or {@code PROPERTY!=A,B}. A zone must pass all. */
  public InputRequest zoneFilters(@Nullable List<String> filters) {
    zoneFilters.addAll(filters == null ? List.of() : filters);
    return this;
  }

  /** {@code --crs}, as in {@code EPSG:32633}. */
  public InputRequest crs(@Nullable String value) {
    crs = value;
    return this;
  }

  /** Each {@code --where TABLE.COLUMN=A,B}. A row must pass all those of its table. */
  public InputRequest where(@Nullable List<String> choices) {
    where.addAll(choices == null ? List.of() : choices);
    return this;
  }

  /** {@code --encoding}, as in {@code windows-1251}. */
  public InputRequest encoding(@Nullable String value) {
    encoding = value;
    return this;
  }

  public InputRequest skipInvalidRows(boolean value) {
    skipInvalidRows = value;
    return this;
  }

  /** Whether tables may be missing. They are then empty. */
  public InputRequest partial(boolean value) {
    partial = value;
    return this;
  }

  /** Whether the radius may come from elsewhere, as from a saved plan. */
  public InputRequest radiusOptional(boolean value) {
    radiusOptional = value;
    return this;
  }

  /** The settings that override the source's. */
  public InputRequest settings(TypedSettings typed) {
    settings = typed;
    return this;
  }
}
