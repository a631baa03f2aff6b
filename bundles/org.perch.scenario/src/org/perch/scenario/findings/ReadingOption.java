package org.perch.scenario.findings;

import org.perch.scenario.Role;

/**
 * A choice of what is read, and how. Unlike a setting, it has done its work once the scenario is
 * made. Its flag is its name, as in {@code zone-filter}.
 */
public enum ReadingOption {
  HUBS("a table of hubs", ""),
  HUB_CANDIDATES("a table of hub candidates", ""),
  CANDIDATES("a table of candidates", ""),
  DELIVERIES("a table of deliveries", ""),
  LINKS("a table of links", ""),
  COVERS("a table of covers", ""),
  NO_FLY("a file of no-fly zones", ""),
  TERRAIN("a terrain", ""),
  OUTLINES("a file of outlines", ""),
  OUTLINE_NAME("a choice of the outlines' names", ""),
  DENSITY("the choice to read a raster as densities", ""),
  CRS("a coordinate system", "the coordinate system"),
  SHEET("a choice of sheet", "the sheet choice"),
  COLUMN("a choice of column", "the column choice"),
  WHERE("the choice of rows", "the choice of rows"),
  ENCODING("a choice of encoding", "the encoding"),
  ZONE_FILTER("a zone filter", "the zone filter"),
  SKIP_INVALID_ROWS("the choice to leave out rows that cannot be read", "");

  private final String alone;

  /** Empty where a value only shows what to type, as FILE does. */
  private final String beforeValue;

  ReadingOption(String alone, String beforeValue) {
    this.alone = alone;
    this.beforeValue = beforeValue;
  }

  /** The option that names a role's table. */
  public static ReadingOption table(Role role) {
    return switch (role) {
      case HUB -> HUBS;
      case HUB_CANDIDATE -> HUB_CANDIDATES;
      case CANDIDATE -> CANDIDATES;
      case DELIVERY -> DELIVERIES;
    };
  }

  /** This option, with its value left to the planner. */
  public Remedy any() {
    return with("");
  }

  /** This option with a value as it would be typed, such as {@code EPSG:4326}. */
  public Remedy with(String value) {
    return new Remedy.ReadWith(this, value);
  }

  String phrase(String value) {
    return value.isEmpty() || beforeValue.isEmpty() ? alone : beforeValue + " " + value;
  }
}
