package org.perch.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.Settings;

/**
 * Everything that a planner gives Perch: the content of a {@code .perch} file. Immutable.
 *
 * @param tables one for each role, in their order
 * @param distances null where distances are measured from coordinates
 * @param terrain null where the ground is level
 */
public record Scenario(
    String name,
    Space space,
    List<Table> tables,
    @Nullable GivenDistances distances,
    Airspace airspace,
    Settings settings,
    @Nullable Terrain terrain,
    List<Outline> outlines) {

  /** Keeps an unchangeable copy of the tables and outlines. */
  public Scenario {
    tables = List.copyOf(tables);
    outlines = List.copyOf(outlines);
  }

  /** One without a terrain. */
  public Scenario(
      String name,
      Space space,
      List<Table> tables,
      @Nullable GivenDistances distances,
      Airspace airspace,
      Settings settings) {
    this(name, space, tables, distances, airspace, settings, null, List.of());
  }

  /** A scenario with no places and the default settings. */
  public static Scenario empty(String name, Space space) {
    return new Scenario(
        name,
        space,
        Collections.nCopies(Role.values().length, Table.EMPTY),
        null,
        Airspace.OPEN,
        Settings.DEFAULT);
  }

  public Table table(Role role) {
    return tables.get(role.ordinal());
  }

  /**
   * The tables to count, list or write. That of hub candidates is among them only if it has rows.
   */
  public List<Role> roles() {
    List<Role> roles = new ArrayList<>(List.of(Role.values()));
    if (hubCandidates().places().isEmpty()) {
      roles.remove(Role.HUB_CANDIDATE);
    }
    return roles;
  }

  public Table hubs() {
    return table(Role.HUB);
  }

  public Table hubCandidates() {
    return table(Role.HUB_CANDIDATE);
  }

  public Table candidates() {
    return table(Role.CANDIDATE);
  }

  public Table deliveries() {
    return table(Role.DELIVERY);
  }

  /**
   * The place with a problem's site number: hubs come first, then hub candidates, then candidates.
   */
  public Place site(int site) {
    return table(siteRole(site)).places().get(siteIndex(site));
  }

  /** The table that a site is in. */
  public Role siteRole(int site) {
    if (site < siteNumber(Role.HUB_CANDIDATE, 0)) {
      return Role.HUB;
    }
    return site < siteNumber(Role.CANDIDATE, 0) ? Role.HUB_CANDIDATE : Role.CANDIDATE;
  }

  /** A site's index in its table. */
  public int siteIndex(int site) {
    return site - siteNumber(siteRole(site), 0);
  }

  /** The site number of a place in one of the tables of sites. */
  public int siteNumber(Role role, int index) {
    return switch (role) {
      case HUB -> index;
      case HUB_CANDIDATE -> hubs().places().size() + index;
      case CANDIDATE -> hubs().places().size() + hubCandidates().places().size() + index;
      case DELIVERY -> throw new IllegalArgumentException("A delivery is no site");
    };
  }

  public int siteCount() {
    return siteNumber(Role.CANDIDATE, candidates().places().size());
  }

  /**
   * A delivery's own limit or price where it has one, or else the setting's. It is empty where
   * neither is given, or the column does not {@linkplain Amount#counts count}.
   */
  public OptionalDouble valueFor(Place delivery, Amount override) {
    if (!override.counts(settings)) {
      return OptionalDouble.empty();
    }
    double own = delivery.amount(override);
    double value =
        Double.isNaN(own) ? settings.find(override.overridden()).orElse(Double.NaN) : own;
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The rows that were left out as unreadable: those of each table, and then of the distances. */
  public List<SkippedRow> skippedRows() {
    List<SkippedRow> rows = new ArrayList<>();
    for (Table table : tables) {
      rows.addAll(table.skipped());
    }
    if (distances != null) {
      rows.addAll(distances.skipped());
    }
    return rows;
  }

  /** With these skipped rows and no others, each in the table that it names. */
  public Scenario withSkippedRows(List<SkippedRow> rows) {
    Scenario changed = this;
    for (Role role : Role.values()) {
      changed = changed.withTable(role, table(role).withSkipped(of(rows, role.tableName())));
    }
    return distances == null
        ? changed
        : changed.withDistances(
            distances.withSkipped(of(rows, SkippedRow.LINKS, SkippedRow.COVERS)));
  }

  private static List<SkippedRow> of(List<SkippedRow> rows, String... names) {
    List<SkippedRow> chosen = new ArrayList<>();
    for (SkippedRow row : rows) {
      if (List.of(names).contains(row.table())) {
        chosen.add(row);
      }
    }
    return chosen;
  }

  public Scenario withTable(Role role, Table value) {
    List<Table> changed = new ArrayList<>(tables);
    changed.set(role.ordinal(), value);
    return new Scenario(name, space, changed, distances, airspace, settings, terrain, outlines);
  }

  public Scenario withName(String value) {
    return new Scenario(value, space, tables, distances, airspace, settings, terrain, outlines);
  }

  public Scenario withSpace(Space value) {
    return new Scenario(name, value, tables, distances, airspace, settings, terrain, outlines);
  }

  public Scenario withDistances(@Nullable GivenDistances value) {
    return new Scenario(name, space, tables, value, airspace, settings, terrain, outlines);
  }

  public Scenario withAirspace(Airspace value) {
    return new Scenario(name, space, tables, distances, value, settings, terrain, outlines);
  }

  public Scenario withTerrain(@Nullable Terrain value) {
    return new Scenario(name, space, tables, distances, airspace, settings, value, outlines);
  }

  /** Over level ground, and so without the settings that count only over terrain. */
  public Scenario withoutTerrain() {
    return withTerrain(null).withSettings(settings.overLevelGround());
  }

  public Scenario withOutlines(List<Outline> value) {
    return new Scenario(name, space, tables, distances, airspace, settings, terrain, value);
  }

  /** With one setting changed. */
  public <T> Scenario with(Setting<T> setting, T value) {
    return withSettings(settings.with(setting, value));
  }

  public Scenario withSettings(Settings value) {
    return new Scenario(name, space, tables, distances, airspace, value, terrain, outlines);
  }
}
