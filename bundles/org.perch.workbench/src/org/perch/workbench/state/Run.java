package org.perch.workbench.state;

import java.util.List;
import org.perch.model.scenario.Scenario;
import org.perch.model.scenario.Settings;
import org.perch.planning.Outcome;

/** A finished solve, or a point of the front. */
public record Run(
    String name,
    Outcome outcome,
    List<Run.Sample> trace,
    Origin origin,
    List<Outcome.Unprotected> unprotected) {

  /** The best plan's objective and the bound at one moment. Either is NaN where there is none. */
  public record Sample(double seconds, double objective, double bound) {}

  /** What brought it about. */
  public enum Origin {
    ASKED,
    /** An edit did. The next such run takes its place. */
    AUTOMATIC,
    FRONT
  }

  public Shown shown() {
    return new Shown(outcome.prepared(), outcome.plan());
  }

  /** What has been edited since, as in "places changed", or empty while it answers the scenario. */
  public String outdatedBy(Scenario now) {
    Settings then = outcome.scenario().settings();
    Settings settings = now.settings();
    if (then.radius() != settings.radius()) {
      return "radius changed";
    }
    if (!shown().fits(now)) {
      return outcome.scenario().airspace().equals(now.airspace())
          ? "places changed"
          : "zones changed";
    }
    if (!then.goal().equals(settings.goal())
        || then.skipUnreachable() != settings.skipUnreachable()) {
      return "goal changed";
    }
    return then.theta() == settings.theta() || origin == Origin.FRONT ? "" : "θ changed";
  }
}
