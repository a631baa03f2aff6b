package org.perch.io.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.scenario.settings.SettingCatalogue.CEILING;
import static org.perch.scenario.settings.SettingCatalogue.GAP;
import static org.perch.scenario.settings.SettingCatalogue.HEIGHT;
import static org.perch.scenario.settings.SettingCatalogue.SPEED;
import static org.perch.scenario.settings.SettingCatalogue.WIND;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Space;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.Settings;

/** The warnings for numbers that were typed without the unit that they likely mean. */
class BareNumbersTest {
  private static String said(TypedSettings typed) {
    List<Finding> findings = typed.applyTo(Settings.DEFAULT, Space.GEOGRAPHIC).faults();
    assertThat(Finding.anyBlocks(findings)).isFalse();
    return findings.stream().map(Finding::text).collect(Collectors.joining("\n"));
  }

  private static String flying(String speed, String wind) {
    return said(new TypedSettings().add(SPEED, speed).add(WIND, wind));
  }

  @Test
  void aNumberBesideItsLikeInAnotherUnit() {
    assertThat(flying("20m/s", "8")).contains("8 is read as 8 km/h. If 8m/s is meant");
    assertThat(flying("40", "10kn")).contains("40 is read as 40 km/h. If 40kn is meant");
    assertThat(said(new TypedSettings().add(HEIGHT, "400ft").add(CEILING, "9000")))
        .contains("9000 is read as 9000 m. If 9000ft is meant");
    assertThat(flying("70km/h", "8")).isEmpty();
    assertThat(flying("20m/s", "0")).isEmpty();
    assertThat(flying("20m/s", "8kn")).isEmpty();
  }

  @Test
  void aPercentageWithoutItsSign() {
    assertThat(said(new TypedSettings().add(GAP, "1"))).contains("read as 100%. If 1% is meant");
    assertThat(said(new TypedSettings().add(GAP, "0.05"))).isEmpty();
    assertThat(said(new TypedSettings().add(GAP, "50%"))).isEmpty();
  }
}
