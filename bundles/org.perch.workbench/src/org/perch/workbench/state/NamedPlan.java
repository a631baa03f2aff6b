package org.perch.workbench.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perch.checks.Prepared;
import org.perch.model.plan.Plan;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Outcome;
import org.perch.presentation.KeyFigure;
import org.perch.presentation.KeyFigures;
import org.perch.presentation.Notation;
import org.perch.presentation.ProgressWording;
import org.perch.presentation.Proof;
import org.perch.presentation.ScenarioChanges;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.text.Phrases;
import org.perch.workbench.map.scene.ShownPlan;

/**
 * A finished solve, or a point of the front.
 *
 * @param proof for a point, that it is on the front, which is more than its own solve shows
 */
public record NamedPlan(
    String name,
    Outcome outcome,
    List<NamedPlan.Sample> trace,
    Origin origin,
    List<Outcome.Unprotected> unprotected,
    Proof proof) {
  /** The plan of one solve. */
  public NamedPlan(
      String name,
      Outcome outcome,
      List<NamedPlan.Sample> trace,
      Origin origin,
      List<Outcome.Unprotected> unprotected) {
    this(
        name,
        outcome,
        trace,
        origin,
        unprotected,
        Proof.of(outcome.solution(), Notation.of(outcome.scenario())));
  }

  /**
   * The best plan and the bound at one moment: of the demand under a budget, and else of the
   * objective. Either is NaN where there is none.
   */
  public record Sample(double seconds, double value, double bound) {
    static Sample of(double seconds, Plan best, OptionalDouble bound) {
      return new Sample(
          seconds,
          ProgressWording.tracksDemand(best.problem()) ? best.demandServed() : best.objective(),
          bound.orElse(Double.NaN));
    }
  }

  /** What brought it about. */
  public enum Origin {
    ASKED,
    /** An edit did. The next such run takes its place, unless it has been renamed or saved. */
    AUTOMATIC,
    FRONT,
    IMPORTED
  }

  static Proof proof(Outcome outcome, Origin origin, boolean onTheFront) {
    Notation notation = Notation.of(outcome.scenario());
    return origin == Origin.FRONT
        ? Proof.of(new FrontPoint(outcome.solution(), onTheFront), notation)
        : Proof.of(outcome.solution(), notation);
  }

  /**
   * A plan that was read from a file. Exports all have one name, so their folders tell them apart.
   */
  public static NamedPlan ofFile(Path file, Outcome outcome) {
    Path whole = file.toAbsolutePath().normalize();
    int last = whole.getNameCount() - 1;
    Path name = whole.getName(last > 0 && whole.endsWith("plan.json") ? last - 1 : last);
    return new NamedPlan(
        name.toString(), outcome, List.of(), Origin.IMPORTED, outcome.unprotected());
  }

  NamedPlan withName(String value) {
    return new NamedPlan(value, outcome, trace, origin, unprotected, proof);
  }

  /** The same plan, with its input under another title, outlines, currency or fleet. */
  NamedPlan on(Prepared relabelled) {
    return relabelled.equals(outcome.prepared())
        ? this
        : with(new Outcome(relabelled, outcome.solution(), outcome.prepareSeconds()));
  }

  /** The plan as its files are to show it, with how the scenario has changed since. */
  public NamedPlan exported(Scenario now) {
    return with(
        new Outcome(
            outcome.prepared(),
            outcome.solution().outdatedBy(changes(now)),
            outcome.prepareSeconds()));
  }

  private NamedPlan with(Outcome value) {
    return new NamedPlan(
        name,
        value,
        trace,
        origin,
        unprotected,
        proof(value, origin, proof.grade() == Proof.Grade.OPTIMAL));
  }

  public ShownPlan shown() {
    return new ShownPlan(outcome.prepared(), outcome.plan());
  }

  public List<KeyFigure> figures() {
    return KeyFigures.of(outcome, unprotected, Notation.of(outcome.scenario()));
  }

  /** The deliveries that it does not serve. */
  public List<Integer> leftOut() {
    return IntStream.range(0, outcome.plan().problem().deliveryCount())
        .filter(delivery -> !outcome.plan().isServed(delivery))
        .boxed()
        .toList();
  }

  /** The deliveries that no plan can protect, if it is to be resilient. */
  public List<Integer> exposed() {
    return unprotected.stream().map(Outcome.Unprotected::delivery).toList();
  }

  /** What has been edited since, as in "places changed", or empty while it answers the scenario. */
  public String outdatedBy(Scenario now) {
    Stream<String> settings =
        changedSettings(now)
            .map(one -> one.is(Setting.Trait.GOAL) ? "goal" : one.label().toLowerCase(Locale.ROOT));
    Stream<String> input =
        ScenarioChanges.ofInput(outcome.scenario(), now).stream()
            .map(change -> change.substring(0, change.indexOf(':')));
    List<String> edited = Stream.concat(settings, input).distinct().toList();
    return edited.isEmpty() ? "" : Phrases.all(edited, "and") + " changed";
  }

  /** All that has been edited since, as in "range from 26 km to 30 km". */
  public List<String> changes(Scenario now) {
    Scenario then = outcome.scenario();
    return Stream.concat(
            changedSettings(now).map(setting -> ScenarioChanges.ofSetting(setting, then, now)),
            ScenarioChanges.ofInput(then, now).stream())
        .distinct()
        .toList();
  }

  private Stream<Setting<?>> changedSettings(Scenario now) {
    return Stream.of(SettingGroup.values())
        .flatMap(group -> outcome.scenario().settings().differences(group, now.settings()).stream())
        .filter(
            setting ->
                !setting.equals(SettingCatalogue.RADIUS) && dependsOn(setting, now.settings()));
  }

  /** Whether it came from a file with settings of its own, and fits the scenario but for those. */
  public boolean hasOtherSettings(Scenario now) {
    return origin == Origin.IMPORTED
        && !outdatedBy(now).isEmpty()
        && outdatedBy(now.withSettings(outcome.scenario().settings())).isEmpty();
  }

  /** What it is worth to the scenario, for a table's cell. */
  public String state(Scenario now) {
    if (hasOtherSettings(now)) {
      return proof.grade() == Proof.Grade.UNCONFIRMED ? proof.grade().word() : "other settings";
    }
    return outdatedBy(now).isEmpty() ? proof.grade().word() : "outdated";
  }

  /** The name of the icon beside its state. Only a proof that holds now earns the tick. */
  public String icon(Scenario now) {
    if (!outdatedBy(now).isEmpty()) {
      return "outdated";
    }
    return proof.grade().isGood() ? "ok" : "note";
  }

  /** Whether another value of a setting asks for another plan. All do, but for these few. */
  private boolean dependsOn(Setting<?> setting, Settings now) {
    if (setting.equals(SettingCatalogue.SKIP_UNREACHABLE)) {
      return !now.skipUnreachable()
          && !outcome.scenario().settings().goal().isPartial()
          && !outcome.plan().problem().hasGroundCost()
          && !outcome.prepared().unreachable().isEmpty();
    }
    if (setting.equals(SettingCatalogue.THETA)) {
      // Where a price has come or gone, that is the change to name.
      return origin != Origin.FRONT
          && now.applies(setting)
          && outcome.scenario().settings().applies(setting);
    }
    if (setting.is(Setting.Trait.GOAL) && origin == Origin.FRONT) {
      // The front of demand tries every budget, whichever of them the scenario names.
      return !outcome.scenario().settings().goal().isPartial();
    }
    return ScenarioChanges.bearsOnPlan(setting);
  }
}
