package org.perch.scenario;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.perch.geometry.Zone;
import org.perch.scenario.findings.Finding;

/**
 * The no-fly zones. How drones deal with them is among the settings.
 *
 * @param source the file or files that messages name, or empty
 * @param zones all of them, as they are listed and saved. Drones heed the {@link #active} ones.
 * @param omissions what the zones' files held that did not become a zone
 */
public record Airspace(String source, List<Zone> zones, List<Omission> omissions) {
  public static final Airspace OPEN = new Airspace("", List.of());

  /** Keeps unchangeable copies. */
  public Airspace {
    zones = List.copyOf(zones);
    omissions = List.copyOf(omissions);
  }

  public Airspace(String source, List<Zone> zones) {
    this(source, zones, List.of());
  }

  /**
   * What was ignored or assumed in one file or by a filter, and what would help. Every plan is
   * warned of it.
   */
  public record Omission(String source, String message) {
    public Finding finding() {
      return Finding.of(Finding.Severity.WARNING, new Finding.Location(source, 0, ""), message, "");
    }
  }

  /** The zones that are not switched off. */
  public List<Zone> active() {
    List<Zone> active = new ArrayList<>();
    for (Zone zone : zones) {
      if (!zone.off()) {
        active.add(zone);
      }
    }
    return active;
  }

  public Airspace withSource(String value) {
    return new Airspace(value, zones, omissions);
  }

  /** With other zones. Once the last one is gone, so is what their files were warned of. */
  public Airspace withZones(List<Zone> value) {
    return new Airspace(source, value, value.isEmpty() ? List.of() : omissions);
  }

  /** These zones, and then those of another file. */
  public Airspace plus(Airspace more) {
    List<Zone> all = new ArrayList<>(zones);
    all.addAll(more.zones);
    Set<Omission> ignored = new LinkedHashSet<>(omissions);
    ignored.addAll(more.omissions);
    String both = source.isEmpty() || zones.isEmpty() ? more.source : source + ", " + more.source;
    return new Airspace(more.zones.isEmpty() ? source : both, all, List.copyOf(ignored));
  }
}
