package org.perch.planning.restore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.perch.checks.Prepared;
import org.perch.model.Design;
import org.perch.model.Problem;
import org.perch.model.plan.Evaluator;
import org.perch.model.plan.Plan;
import org.perch.model.util.Proofs;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.findings.Wording;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;
import org.perch.text.Phrases;

/**
 * Turns a saved plan's ids back into a plan, and decides what is left of its proof.
 *
 * <p>A bound is about all plans of one problem. The same stations with the same figures show
 * nothing: a site that the plan does not use may have become cheaper. So a proof is kept only where
 * the problem has the saved fingerprint, and is lost, with a warning, on any other. Where the file
 * has no fingerprint and nothing speaks against it, its proof is kept apart as unconfirmed.
 */
public final class PlanRestorer {
  private static final int MOST_NAMED = 10;

  private final Prepared prepared;
  private final SavedPlan saved;
  private final Monitor monitor;
  private final List<String> warnings;

  private PlanRestorer(Prepared prepared, SavedPlan saved, Monitor monitor) {
    this.prepared = prepared;
    this.saved = saved;
    this.monitor = monitor;
    warnings = new ArrayList<>(saved.warnings());
  }

  /**
   * The plan's own settings, but for the zones. What the scenario gives of the drone and the fleet,
   * such as a radius or a speed, wins too, so that a plan can be tried with another.
   */
  public static Scenario withSettingsOf(SavedPlan saved, Scenario scenario) {
    Settings given = scenario.settings();
    Settings settings = saved.settings().withGroup(SettingGroup.ZONES, given);
    settings = scenario.terrain() == null ? settings.overLevelGround() : settings;
    for (SettingGroup group : List.of(SettingGroup.DRONE, SettingGroup.FLEET)) {
      for (Setting<?> setting : given.differences(group, Settings.DEFAULT)) {
        settings = copy(setting, given, settings);
      }
    }
    return scenario.withSettings(settings);
  }

  private static <T> Settings copy(Setting<T> setting, Settings from, Settings to) {
    return to.with(setting, from.get(setting));
  }

  /**
   * The saved hubs, stations and terminals as a plan of the prepared problem.
   *
   * @throws PlanningException where they are no valid plan of it
   */
  public static Solution restore(Prepared prepared, SavedPlan saved, Monitor monitor)
      throws PlanningException {
    PlanRestorer restorer = new PlanRestorer(prepared, saved, monitor);
    boolean sameZones = restorer.hasSameZones();
    boolean sameGround = restorer.hasItsTerrain();
    Plan plan = restorer.plan();
    Solution.Claim claim = saved.claim();
    boolean claims = claim.bound().isPresent() || claim.demandBound().isPresent();
    boolean kept =
        sameGround && restorer.isSamePlan(plan) && sameZones && claims && restorer.isBorneOut(plan);
    boolean confirmed = kept && saved.fingerprint().isPresent();
    if (kept && !confirmed) {
      // The solution itself says so from now on, so it needs no warning of its own.
      monitor.warning(
          saved.source()
              + " does not record which input it was solved for, so its proof is unconfirmed. Solve"
              + " again to confirm it.");
    }
    return new Solution(
        plan,
        confirmed ? claim.bound() : OptionalDouble.empty(),
        confirmed ? claim.demandBound() : OptionalDouble.empty(),
        saved.settings().solver(),
        saved.solveSeconds(),
        saved.lastImproved(),
        saved.ending(),
        restorer.warnings,
        kept && !confirmed ? Optional.of(claim) : Optional.empty(),
        List.of());
  }

  /** The points of a front share one prepared scenario, and each has its own weight and goal. */
  private Problem question() {
    Problem problem = prepared.problem();
    Settings own = saved.settings();
    if (problem.flightCost().isEmpty() && problem.theta() != own.theta()) {
      problem = problem.withTheta(own.theta());
    }
    return problem.goal().equals(own.goal()) ? problem : problem.withGoal(own.goal());
  }

  private Plan plan() throws PlanningException {
    Problem problem = question();
    int hubs = problem.hubCount();
    BitSet built = sites(saved.newHubs(), 0, hubs, "hub candidates");
    // A hub that was new may have been built since.
    built.clear(0, problem.existingHubCount());
    built.or(sites(saved.stations(), hubs, problem.siteCount(), "candidates"));
    Set<String> unserved = new HashSet<>(saved.unserved());
    BitSet leftOut = new BitSet();
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      leftOut.set(delivery, unserved.contains(problem.deliveryId(delivery)));
    }
    Design design =
        Design.of(built, sites(saved.terminals(), hubs, problem.siteCount(), "candidates"))
            .leavingOut(leftOut);
    List<String> faults = Evaluator.faults(problem, design);
    if (!faults.isEmpty()) {
      throw mismatch(saved, Phrases.some(faults, MOST_NAMED, "; "));
    }
    return Plan.of(problem, design);
  }

  private boolean hasSameZones() {
    SavedPlan.Zoning zoning = SavedPlan.Zoning.of(prepared.scenario());
    SavedPlan.Zoning savedZoning = saved.zoning().orElse(zoning);
    LengthUnit unit = LengthUnit.of(prepared.scenario().space());
    return savedZoning.equals(zoning)
        || warn(
            saved.source()
                + " was made with "
                + savedZoning.words(unit)
                + ", but this input has "
                + zoning.words(unit)
                + ". For the plan as it was made, give the same zones, with ",
            ReadingOption.NO_FLY.any(),
            ", ",
            ReadingOption.ZONE_FILTER.any(),
            ", ",
            Remedy.set(SettingCatalogue.OBSTACLES),
            " and ",
            Remedy.set(SettingCatalogue.CLEARANCE),
            " as before.");
  }

  /** Other heights that leave the very same legs do not touch the plan, or its proof. */
  private boolean hasItsTerrain() {
    SavedPlan.Heights then = saved.terrain().orElse(null);
    SavedPlan.Heights now = SavedPlan.Heights.of(prepared).orElse(null);
    if (then == null
        || (now != null
            && (now.isSameAs(then)
                || saved.fingerprint().equals(Optional.of(question().fingerprint()))))) {
      return true;
    }
    return warn(
        saved.source()
            + " was made over the terrain "
            + then.name()
            + ", but this input has "
            + (now == null
                ? "none, so its legs are taken as level"
                : "other heights, from " + now.name() + ", so nothing is proved of it")
            + ". For the plan as it was made, give its own with ",
        ReadingOption.TERRAIN.any(),
        ".");
  }

  /** Whether the figures are the saved ones, and the problem too as far as the file tells. */
  private boolean isSamePlan(Plan plan) {
    boolean sameFigures =
        same(prepared.scenario().settings().radius(), saved.settings().radius())
            && same(plan.objective(), saved.objective())
            && same(plan.cost(), saved.cost())
            && (hasTies(plan.problem()) || same(plan.length(), saved.length()))
            && same(plan.demandServed(), saved.demandServed());
    boolean changed =
        saved.fingerprint().isPresent()
            && !saved.fingerprint().get().equals(plan.problem().fingerprint());
    if (!sameFigures && !changed) {
      return warn(
          "The figures in "
              + saved.source()
              + " are not those of its stations on this input. They are worked out anew, and"
              + " nothing is proved of them.");
    }
    boolean sameProblem =
        saved.fingerprint().isPresent() ? !changed : Evaluator.faults(plan).isEmpty();
    return sameProblem
        || warn(
            "The input has changed since "
                + saved.source()
                + " was made. The plan is still valid, but nothing is proved of it: a better one"
                + " may exist. Solve again to find out.");
  }

  /**
   * Whether flights that are equally good can differ in L. The order of the rows then decides it,
   * and the objective alone tells whether the plan is the same.
   */
  private static boolean hasTies(Problem problem) {
    return problem.flightCost().isPresent() || problem.stopLength() > 0;
  }

  /** A file may have been edited, and a bound that its own plan refutes is no bound. */
  private boolean isBorneOut(Plan plan) {
    Solution.Claim claim = saved.claim();
    boolean refuted =
        Solution.refutes(plan.objective(), claim.bound().orElse(0))
            || claim.demandBound().orElse(Double.NaN) * (1 + Proofs.TOLERANCE)
                < plan.demandServed();
    return !refuted
        || warn(
            "The plan in "
                + saved.source()
                + " is better than its own bound allows, so nothing is proved of it.");
  }

  /** Says why the proof is lost, and returns false. */
  private boolean warn(Object... pieces) {
    Sentence warning = Sentence.of(pieces);
    warnings.add(warning.text(Wording.PLAIN));
    monitor.advise(warning);
    return false;
  }

  /** The sites with these ids, among those from one number up to, but without, another. */
  private BitSet sites(List<String> ids, int from, int to, String table) throws PlanningException {
    Set<String> unknown = new LinkedHashSet<>(ids);
    BitSet sites = new BitSet();
    for (int site = from; site < to; site++) {
      sites.set(site, unknown.remove(prepared.problem().siteId(site)));
    }
    if (!unknown.isEmpty()) {
      throw mismatch(
          saved,
          "the " + table + " have no id " + Phrases.some(List.copyOf(unknown), MOST_NAMED, ", "));
    }
    return sites;
  }

  private static boolean same(double now, double saved) {
    return Math.abs(now - saved) <= Problem.SLACK * Math.abs(now);
  }

  private static PlanningException mismatch(SavedPlan saved, String why) {
    double radius = saved.settings().radius();
    return new PlanningException(
        PlanningException.Kind.BAD_INPUT,
        saved.source() + ": the plan does not fit this input: " + why + ".",
        "Give the input that it was made from"
            + (radius > 0 ? ", with a radius of " + Figures.exact(radius) : "")
            + saved.terrain().map(terrain -> ", over the terrain " + terrain.name()).orElse("")
            + ", or solve again.",
        null);
  }
}
