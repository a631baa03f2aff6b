package org.perch.workbench.facts;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.perch.planning.result.Check;
import org.perch.planning.result.FrontPoint;
import org.perch.presentation.FrontWording;
import org.perch.presentation.KeyFigure;
import org.perch.presentation.KeyFigures;
import org.perch.presentation.Notation;
import org.perch.presentation.Proof;
import org.perch.presentation.ScenarioChanges;
import org.perch.presentation.Spending;
import org.perch.presentation.ValueKind;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Setting;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Plans;
import org.perch.workbench.state.Study;

/** Describes the plan on the map, or two plans side by side. */
public final class PlanFacts {
  private static final String INDENT = "    ";

  /** In characters, in the first layout. */
  private static final int CELL_WIDTH = 21;

  /**
   * Too long for a tile or a column, and so no headline, but the answer that a planner came for.
   */
  private static final String HUBS_TO_BUILD = "Hubs to build";

  private PlanFacts() {}

  /** The plan on the map, or without one the scenario. */
  public static Facts of(Study study) {
    Plans plans = study.plans();
    ShownPlan shown = plans.shown().orElse(null);
    NamedPlan run = plans.isLive() ? null : plans.chosen().orElse(null);
    if (shown == null) {
      return unsolved(study);
    }
    if (run != null && plans.compared().isPresent()) {
      return comparison(run, plans.compared().get());
    }
    if (run == null) {
      Notation notation = Notation.of(shown.scenario());
      return figures(
          "Best plan so far", shown, KeyFigures.soFar(shown.scenario(), shown.plan(), notation));
    }
    Facts facts = of(run, study.scenario());
    addSteps(facts, run, study);

    return facts;
  }

  /** A plan's figures, its proof and its warnings. */
  public static Facts of(NamedPlan run) {
    return of(run, run.outcome().scenario());
  }

  /** The same, for a scenario that may no longer be the one that the plan answers. */
  public static Facts of(NamedPlan run, Scenario now) {
    Facts facts = figures(run.name(), run.shown(), run.figures());
    String edited = run.outdatedBy(now);
    boolean proved = run.proof().grade() == Proof.Grade.OPTIMAL;
    if (edited.isEmpty()) {
      facts.note(run.proof().sentence());
    } else if (run.hasOtherSettings(now)) {
      facts.note(
          "It was made with other settings than the scenario has. To solve it again, first click"
              + " Use Settings in Plans.");
      facts.note(proved ? "It was optimal for its own settings." : run.proof().sentence());
    } else {
      facts.note("Outdated: " + edited + " since this plan was made.");
      facts.note(
          proved
              ? "It was optimal before the edit."
              : "It was not proved optimal, and no bound from before the edit holds now.");
    }
    run.outcome().solution().warnings().forEach(facts::note);
    return facts;
  }

  /**
   * Whether it is the weighted objective. At a weight of 0 that is only the cost on another scale.
   */
  public static boolean isObjective(KeyFigure figure) {
    return figure.rank() == KeyFigure.Rank.METHOD && figure.kind() == ValueKind.NUMBER;
  }

  private static Facts figures(String title, ShownPlan shown, List<KeyFigure> figures) {
    Facts facts = new Facts(title);
    for (KeyFigure figure : figures) {
      if (isObjective(figure) && shown.plan().problem().theta() == 0) {
        continue;
      }
      if (figure.rank() != KeyFigure.Rank.HEADLINE && !figure.label().equals(HUBS_TO_BUILD)) {
        facts.aside(figure.label(), figure.phrase());
      } else if (figure.label().equals(KeyFigures.TOTAL_COST)) {
        // The parts of the total read better as rows than as its note.
        facts.row(figure.label(), figure.text());
        Notation notation = Notation.of(shown.scenario());
        Spending.parts(shown.plan())
            .forEach(part -> facts.row(INDENT + part.name(), notation.money(part.amount())));
      } else {
        // The view is narrow, and a long note reads better below its figure than broken in two.
        boolean fits = figure.note().isEmpty() || figure.phrase().length() <= CELL_WIDTH;
        facts.row(figure.label(), fits ? figure.phrase() : figure.text() + "\n" + figure.note());
      }
    }
    return facts;
  }

  private static Facts unsolved(Study study) {
    Facts facts = new Facts(study.document().title());
    study
        .scenario()
        .roles()
        .forEach(
            role ->
                facts.row(
                    Phrases.capital(role.plural()),
                    Figures.grouped(study.scenario().table(role).places().size())));
    facts.row("No-fly zones", Figures.grouped(study.scenario().airspace().active().size()));
    boolean blocked = study.checker().latest().filter(Check::isBlocked).isPresent();
    facts.note(
        blocked
            ? "Something stands in the way of a plan. The Problems view says what, and offers"
                + " fixes."
            : "Press Solve (F5) to choose the sites and the routes.");
    return facts;
  }

  /** Where the plan stands on the front. */
  private static void addSteps(Facts facts, NamedPlan run, Study study) {
    Notation notation = Notation.of(run.outcome().scenario());

    List<FrontPoint> points = study.plans().frontPoints();
    int index = study.plans().chosenFrontPoint();
    if (run.origin() == NamedPlan.Origin.FRONT && index >= 0) {

      for (FrontWording.Step step :
          FrontWording.steps(run.outcome().scenario(), points, index, notation)) {
        facts.note(step.title() + ". " + step.text());
      }
    }
  }

  private static Facts comparison(NamedPlan run, NamedPlan other) {
    Facts facts = new Facts(run.name() + " against " + other.name());
    facts.row("", "This", "Other");
    List<KeyFigure> others = other.figures();
    for (KeyFigure own : run.figures()) {
      for (KeyFigure theirs : others) {
        if (own.rank().isCompared() && own.label().equals(theirs.label())) {
          // A column for the difference would not fit beside two sums of money.
          String difference =
              own.text().equals(theirs.text()) ? "" : "\n(" + own.against(theirs) + ")";
          facts.row(own.label(), own.text() + difference, theirs.text());
        }
      }
    }
    Scenario own = run.outcome().scenario();
    Scenario theirs = other.outcome().scenario();
    for (Setting<?> setting : ComparedSettings.among(List.of(own, theirs))) {
      facts.row(
          setting.label(),
          ComparedSettings.text(setting, own),
          ComparedSettings.text(setting, theirs));
    }
    List<String> edits = ScenarioChanges.ofInput(theirs, own);
    if (!edits.isEmpty()) {
      facts.note(
          "They were made for different input. From "
              + other.name()
              + " to "
              + run.name()
              + ", "
              + String.join("; ", edits)
              + ".");
    }
    addOwnSites(facts, run, other);
    addOwnSites(facts, other, run);
    return facts;
  }

  private static void addOwnSites(Facts facts, NamedPlan run, NamedPlan other) {
    Scenario scenario = run.outcome().scenario();
    int[] own = run.shown().builtNotIn(other.shown()).toArray();
    IntPredicate isHub = run.outcome().plan().problem()::isHub;
    String hubs = Facts.some(IntStream.of(own).filter(isHub), scenario::site);
    String stations = Facts.some(IntStream.of(own).filter(isHub.negate()), scenario::site);
    if (!hubs.isEmpty()) {
      facts.note("Only " + run.name() + " builds hubs at " + hubs + ".");
    }
    if (!stations.isEmpty()) {
      facts.note("Only " + run.name() + " builds stations at " + stations + ".");
    }
    if (own.length == 0) {
      facts.note(run.name() + " builds nothing that " + other.name() + " does not.");
    }
  }
}
