package org.perch.io.zones;

import java.util.List;
import org.perch.geometry.Zone;
import org.perch.scenario.Airspace;
import org.perch.scenario.findings.Finding;

/** The zones of some files, and what is wrong with them. */
public record ImportedZones(Airspace airspace, List<Finding> findings) {

  /** Keeps an unchangeable copy. */
  public ImportedZones {

    findings = List.copyOf(findings);
  }

  public List<Zone> zones() {
    return airspace.zones();
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::blocks);
  }
}
