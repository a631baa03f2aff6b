package org.perch.scenario.settings;

/** What a setting is about. The form has a section for each group, in this order. */
public enum SettingGroup {
  DRONE("Drone"),
  /** These count only where there are no-fly zones, and a scenario file keeps them beside those. */
  ZONES("No-fly zones"),
  GOAL("Goal"),
  /** These size the fleet of a plan that is already chosen, and so never change the plan. */
  FLEET("Fleet"),
  SOLVER("Solver");

  private final String title;

  SettingGroup(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
