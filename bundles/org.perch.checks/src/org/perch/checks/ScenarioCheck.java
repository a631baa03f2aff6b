package org.perch.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingFault;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;

/** The faults of a scenario that show without finding its links. It may be incomplete. */
public final class ScenarioCheck {
  /** Beyond this, the square of a coordinate loses its meaning long before it overflows. */
  private static final double LARGEST = 1e15;

  private final Scenario scenario;
  private final List<Finding> findings = new ArrayList<>();

  private ScenarioCheck(Scenario scenario) {
    this.scenario = scenario;
  }

  /** The faults of the places that are there, whatever else is missing. */
  public static List<Finding> ofPlaces(Scenario scenario) {
    ScenarioCheck check = new ScenarioCheck(scenario);
    for (Role role : Role.values()) {
      check.ids(role);
      for (int index = 0; index < scenario.table(role).places().size(); index++) {
        check.values(role, index);
      }
    }
    check.hubIds();
    if (check.findings.isEmpty() && scenario.distances() == null) {
      check.findings.addAll(PlausibilityCheck.of(scenario));
    }
    return check.findings;
  }

  /** All that breaks the declaration of a setting. */
  public static List<Finding> ofSettings(Scenario scenario) {
    List<Finding> findings = new ArrayList<>();
    for (SettingFault fault : scenario.settings().faults()) {
      findings.add(finding(fault));
    }
    return findings.isEmpty() ? DroneCheck.of(scenario) : findings;
  }

  /** The same for the settings of a solve that has no scenario. */
  public static List<Finding> ofSettings(SolverSettings solver) {
    return Settings.DEFAULT.withSolver(solver).faults().stream()
        .filter(fault -> fault.setting().group() == SettingGroup.SOLVER)
        .map(ScenarioCheck::finding)
        .toList();
  }

  private static Finding finding(SettingFault fault) {
    List<Fix> fixes = new ArrayList<>();
    Setting<?> other = fault.other();
    if (other != null) {
      fixes.add(new Fix.Unset(fault.setting()));
      if (fault.kind() == SettingFault.Kind.EXCLUDES) {
        fixes.add(new Fix.Unset(other));
      }
    }
    return Finding.of(Severity.ERROR, Location.NONE, message(fault), remedy(fault))
        .withFixes(fixes);
  }

  /** Each front names the two settings in its own way. */
  private static Sentence message(SettingFault fault) {
    Setting<?> other = fault.other();
    return other == null
        ? Sentence.of(fault.message())
        : Sentence.of(
            Remedy.set(fault.setting()),
            fault.kind() == SettingFault.Kind.NEEDS ? " counts only with " : " does not go with ",
            Remedy.set(other),
            ". " + fault.setting().reason(other));
  }

  private static Sentence remedy(SettingFault fault) {
    Setting<?> setting = fault.setting();
    Remedy own = Remedy.set(setting);
    Remedy other = Remedy.set(Objects.requireNonNullElse(fault.other(), setting));
    return switch (fault.kind()) {
      case MISSING ->
          setting.equals(SettingCatalogue.RADIUS)
              ? Sentence.of(
                  "Say how far a drone flies to a delivery with ",
                  own,
                  ", or its whole range with ",
                  Remedy.set(SettingCatalogue.RANGE),
                  ".")
              : Sentence.of("Say how far a drone flies on a charge, with ", own, ".");
      case OUT_OF_LIMITS -> Sentence.of("Give " + setting.type().expected() + ".");
      case NEEDS -> Sentence.of("Give ", other, " too, or leave out ", own, ".");
      case EXCLUDES -> Sentence.of("Leave out ", own, " or ", other, ".");
    };
  }

  static List<Finding> of(Scenario scenario) {
    List<Finding> findings = new ArrayList<>();
    for (Role role : List.of(Role.HUB, Role.DELIVERY)) {
      Table table = scenario.table(role);
      if (table.places().isEmpty()
          && (role != Role.HUB || scenario.hubCandidates().places().isEmpty())) {
        findings.add(
            Finding.of(
                Severity.ERROR,
                Findings.file(table.source()),
                Sentence.of("There are no " + role.plural() + "."),
                Sentence.of(
                    "Add ",
                    role == Role.HUB ? Remedy.Task.ADD_HUB : "at least one delivery",
                    ".")));
      }
    }
    findings.addAll(ofSettings(scenario));
    findings.addAll(RuleCheck.of(scenario));
    findings.addAll(OverrideCheck.of(scenario));
    findings.addAll(PriceCheck.of(scenario));
    findings.addAll(ofPlaces(scenario));
    findings.addAll(SkippedRowCheck.of(scenario));
    return findings;
  }

  private void ids(Role role) {
    Table table = scenario.table(role);
    Map<String, Place> seen = new HashMap<>(2 * table.places().size());
    for (int index = 0; index < table.places().size(); index++) {
      Place place = table.places().get(index);
      Place first = seen.putIfAbsent(place.id(), place);
      if (first != null || place.id().isEmpty()) {
        String where =
            first != null && first.row() > 0
                ? "in row " + first.row()
                : "by another " + role.singular();
        String message =
            place.id().isEmpty()
                ? "A " + role.singular() + " has no id."
                : "The id \"" + place.id() + "\" is already used " + where + ".";
        findings.add(
            new Finding(
                Severity.ERROR,
                new Location(table.source(), place.row(), "id"),
                Sentence.of(message),
                Sentence.of("Give each " + role.singular() + " an id of its own."),
                new Finding.Subject(role, index),
                List.of(new Fix.MakeIdUnique(role, index), new Fix.RemovePlace(role, index))));
      }
    }
  }

  /** A plan names the hub of each flight by its id alone, be it old or new. */
  private void hubIds() {
    Table table = scenario.hubCandidates();
    Set<String> taken = new HashSet<>();
    for (Place hub : scenario.hubs().places()) {
      taken.add(hub.id());
    }
    for (int index = 0; index < table.places().size(); index++) {
      Place place = table.places().get(index);
      if (taken.contains(place.id())) {
        findings.add(
            Findings.about(
                    scenario,
                    Role.HUB_CANDIDATE,
                    index,
                    Severity.ERROR,
                    "has the id of a hub.",
                    "Leave it out if it is that hub. If not, give both tables an id column, with"
                        + " different ids.")
                .withFixes(
                    List.of(
                        new Fix.MakeIdUnique(Role.HUB_CANDIDATE, index),
                        new Fix.RemovePlace(Role.HUB_CANDIDATE, index))));
      }
    }
  }

  private void values(Role role, int index) {
    Place place = scenario.table(role).places().get(index);
    Point point = place.point();
    if (point == null) {
      if (scenario.distances() == null) {
        fault(
            role,
            index,
            "has no coordinates.",
            Sentence.of(
                "Give it coordinates, or give the distances with ",
                ReadingOption.LINKS.any(),
                " and ",
                ReadingOption.COVERS.any(),
                "."),
            List.of());
      }
    } else if (!isValid(point, scenario.space())) {
      boolean swapped = isValid(new Point(point.y(), point.x()), scenario.space());
      String where =
          scenario.space() == Space.GEOGRAPHIC
              ? "latitude " + point.y() + ", longitude " + point.x()
              : point.x() + ", " + point.y();
      fault(
          role,
          index,
          "is at " + where + ", which is out of range.",
          Sentence.of(swapped ? "Swap the two." : "Correct its coordinates."),
          swapped ? List.of(new Fix.SwapCoordinates(role, index, index + 1)) : List.of());
    }
    if (role.hasStatus() && !isAmount(place.cost())) {
      fault(
          role,
          index,
          "has a cost of " + place.cost() + ".",
          Sentence.of("Give a cost of 0 or more."),
          List.of());
    }
    if (role == Role.DELIVERY && !isAmount(place.demand())) {
      fault(
          role,
          index,
          "has a demand of " + place.demand() + ".",
          Sentence.of("Give a demand of 0 or more."),
          List.of());
    }
  }

  private void fault(Role role, int index, String predicate, Sentence remedy, List<Fix> fixes) {
    List<Fix> all = new ArrayList<>(fixes);
    all.add(new Fix.RemovePlace(role, index));
    findings.add(
        Findings.about(scenario, role, index, Severity.ERROR, predicate, remedy).withFixes(all));
  }

  /** Whether a point can be measured: on the globe, or finite in a plane. */
  public static boolean isValid(Point point, Space space) {
    return space == Space.GEOGRAPHIC
        ? Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 90
        : Math.abs(point.x()) <= LARGEST && Math.abs(point.y()) <= LARGEST;
  }

  /** Whether a cost, a demand or a distance is 0 or more, and small enough to add up. */
  public static boolean isAmount(double value) {
    return value >= 0 && value <= LARGEST;
  }
}
