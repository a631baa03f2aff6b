package org.perch.presentation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.perch.geometry.Zone;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.text.Figures;

/** How a scenario has changed since a plan was made for it. */
public final class ScenarioChanges {
  /** The words that a {@link #notice} begins with. */
  public static final String OPENING = "The scenario has changed since this plan was made: ";

  private ScenarioChanges() {}

  /** What every export of an outdated plan says. */
  public static String notice(List<String> changes) {
    return OPENING
        + String.join("; ", changes)
        + ". The plan, its figures and what was proved of it are for the earlier input.";
  }

  /**
   * An earlier scenario with what a later one says about a plan without changing it: the title, the
   * outlines, the currency and the fleet. A fleet that the earlier one cannot have, for want of a
   * speed, is left out.
   */
  public static Scenario relabelled(Scenario then, Scenario now) {
    Settings old = then.settings();
    Settings priced =
        now.settings().isGiven(SettingCatalogue.CURRENCY)
            ? old.with(SettingCatalogue.CURRENCY, now.settings().get(SettingCatalogue.CURRENCY))
            : old.without(SettingCatalogue.CURRENCY);
    Settings sized = priced.withGroup(SettingGroup.FLEET, now.settings());
    return then.withName(now.name())
        .withOutlines(now.outlines())
        .withSettings(sized.faults().size() > old.faults().size() ? priced : sized);
  }

  /** Whether another value of a setting can ask for another plan. */
  public static boolean bearsOnPlan(Setting<?> setting) {
    return setting.group() != SettingGroup.SOLVER
        && setting.group() != SettingGroup.FLEET
        && !setting.equals(SettingCatalogue.CURRENCY);
  }

  /** As in "radius from 13 km to 15 km". */
  public static <T> String ofSetting(Setting<T> setting, Scenario then, Scenario now) {
    if (setting.is(Setting.Trait.GOAL)) {
      return "goal from " + goal(then) + " to " + goal(now);
    }
    return setting.label().toLowerCase(Locale.ROOT)
        + " from "
        + value(setting, then)
        + " to "
        + value(setting, now);
  }

  /** A phrase for each part of the input that differs, as in "deliveries: 2 added, 1 changed". */
  public static List<String> ofInput(Scenario then, Scenario now) {
    List<String> changes = new ArrayList<>();
    for (Role role : Role.values()) {
      List<Place> before = then.table(role).places();
      List<Place> after = now.table(role).places();
      String counts = before.equals(after) ? "" : counts(before, after);
      if (!counts.isEmpty()) {
        changes.add(role.plural() + ": " + counts);
      } else if (role == Role.DELIVERY) {
        // They count in every share, so a plan for "all 639" does not answer a list of 648.
        int was = then.deliveries().skipped().size();
        int is = now.deliveries().skipped().size();
        if (was != is) {
          changes.add(role.plural() + ": skipped rows from " + was + " to " + is);
        }
      }
    }
    List<Zone> before = then.airspace().active();
    List<Zone> after = now.airspace().active();
    if (!before.equals(after)) {
      changes.add(
          "zones: "
              + (before.size() == after.size()
                  ? "changed"
                  : "from " + before.size() + " to " + after.size()));
    }
    if (!Objects.equals(then.distances(), now.distances())) {
      changes.add("distances: changed");
    }
    if (!heights(then).equals(heights(now))) {
      changes.add(
          "terrain: "
              + (then.terrain() == null ? "added" : now.terrain() == null ? "removed" : "changed"));
    }
    if (then.space() != now.space()) {
      changes.add("coordinates: changed");
    }
    return changes;
  }

  /** How the rows of a table differ, by their ids, as in "2 added, 1 changed"; or empty. */
  public static String counts(List<Place> before, List<Place> after) {
    // An edit leaves most rows alone, and the window asks this for each plan at each edit.
    int common = Math.min(before.size(), after.size());
    int head = 0;
    while (head < common && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < common
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    return countsById(
        before.subList(head, before.size() - tail), after.subList(head, after.size() - tail));
  }

  private static String countsById(List<Place> before, List<Place> after) {
    Map<String, Place> left = new HashMap<>();
    before.forEach(place -> left.put(place.id(), place));
    int added = 0;
    int changed = 0;
    for (Place place : after) {
      Place old = left.remove(place.id());
      added += old == null ? 1 : 0;
      changed += old != null && !old.withRow(place.row()).equals(place) ? 1 : 0;
    }
    List<String> parts = new ArrayList<>();
    addCount(parts, added, "added");
    addCount(parts, changed, "changed");
    addCount(parts, before.size() - (after.size() - added), "removed");
    return String.join(", ", parts);
  }

  /** What tells two terrains apart. The same heights may well have moved to another folder. */
  private static String heights(Scenario scenario) {
    Terrain terrain = scenario.terrain();
    return terrain == null
        ? ""
        : terrain.checksum().isEmpty() ? terrain.path().toString() : terrain.checksum();
  }

  private static void addCount(List<String> parts, int count, String what) {
    if (count > 0) {
      parts.add(Figures.grouped(count) + " " + what);
    }
  }

  private static String goal(Scenario scenario) {
    return PlanWording.goal(scenario.settings().goal(), Notation.of(scenario));
  }

  private static <T> String value(Setting<T> setting, Scenario scenario) {
    return scenario
        .settings()
        .find(setting)
        .map(value -> setting.type().show(value, scenario.space()))
        .orElse("none");
  }
}
