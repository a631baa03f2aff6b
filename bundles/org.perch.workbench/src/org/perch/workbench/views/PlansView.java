package org.perch.workbench.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Solution;
import org.perch.presentation.KeyFigure;
import org.perch.presentation.KeyFigures;
import org.perch.presentation.Notation;
import org.perch.presentation.PlanWording;
import org.perch.presentation.ScenarioChanges;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.facts.ComparedSettings;
import org.perch.workbench.facts.PlanFacts;
import org.perch.workbench.look.Icons;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Plans;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Column;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.StudyView;

/** The runs of the scenario. Selecting one shows it, and selecting two compares them. */
public final class PlansView extends StudyView {
  private RowViewer grid;
  private FilterBar bar;
  private List<NamedPlan> runs = List.of();
  private List<Column> figures = List.of();

  @Override
  @Initializer
  protected Control build(Composite parent) {
    bar = new FilterBar(parent, null);
    bar.action(
        "Compare",
        "Compare the plan with the one before it. To choose the two, select them with Ctrl.",
        "compare",
        this::compare);
    bar.action(
        "Go Back",
        "Make the scenario what it was for this plan: places, zones and settings",
        "undo",
        () -> commands.run("goBack"));
    bar.action(
        "Use Settings",
        "Give the scenario the settings that this plan was made with",
        "settings",
        () -> study().plans().chosen().ifPresent(this::useSettings));
    bar.action(
        "Export…",
        "Write the plan's files and its report",
        "export",
        () -> commands.run("exportPlan"));
    bar.action("Remove from the list", "delete", () -> study().plans().remove(selected()));
    grid = new RowViewer(parent, "Plans", SWT.MULTI);
    grid.onSelect(this::showSelected);
    grid.onOpen(row -> commands.run("rename"));
    commands.addMenu(part, grid.getTable(), "popup.plans");
    return grid.getTable();
  }

  @Override
  protected String hint(Study study) {
    if (!study.plans().runs().isEmpty()) {
      return "";
    }
    String trouble = trouble(study.plans());
    return trouble.isEmpty() ? "Each solve is kept here, with its settings and figures." : trouble;
  }

  private static String trouble(Plans plans) {
    return plans.isRestoring() ? "Restoring the saved plans…" : String.join(" ", plans.faults());
  }

  @Override
  protected void buildOffer(Composite parent) {
    commands.button(parent, "Solve", "solve");
  }

  @Override
  protected void refresh(Study study) {
    if (differs(
        study.plans().runs(),
        study.plans().chosen(),
        study.plans().compared(),
        trouble(study.plans()),
        study.scenario())) {
      List<NamedPlan> now = study.plans().runs();
      List<String> states = now.stream().map(run -> run.state(study.scenario())).toList();
      List<String> icons = now.stream().map(run -> run.icon(study.scenario())).toList();
      if (!now.equals(runs)) {
        runs = now;
        figures = figures(now);
      }
      grid.setIcons(row -> Icons.get(icons.get(row)));
      grid.show(columns(now, states), now.size());
      if (grid.getTable().getSelectionCount() <= 2) {
        grid.select(
            Stream.concat(study.plans().chosen().stream(), study.plans().compared().stream())
                .mapToInt(now::indexOf)
                .filter(row -> row >= 0));
      }
      String trouble = trouble(study.plans());
      bar.say(
          Phrases.count(now.size(), "plan")
              + (trouble.isEmpty()
                  ? now.size() > 1 ? ". Select two to compare them." : ""
                  : ". " + trouble));
    }
  }

  @Override
  protected Object selection(Study study) {
    return selected().stream().filter(study.plans().runs()::contains).toArray(NamedPlan[]::new);
  }

  private List<Column> columns(List<NamedPlan> now, List<String> states) {
    IntFunction<Solution> solution = row -> now.get(row).outcome().solution();
    IntFunction<Problem> problem = row -> now.get(row).outcome().plan().problem();
    IntFunction<Scenario> scenario = row -> now.get(row).outcome().scenario();
    IntFunction<Notation> notation = row -> Notation.of(scenario.apply(row));

    List<Column> before =
        List.of(
            Column.ofText(
                "Plan",
                Column.widest(row -> now.get(row).name(), now.size(), 10, 24),
                row -> now.get(row).name()),
            Column.ofText("State", 16, states::get));
    // A laptop's window has no room for columns that say the usual in every row.
    List<Column> after = new ArrayList<>();
    if (now.stream().anyMatch(run -> !run.outcome().solution().isOptimal())) {
      after.add(
          column(
              KeyFigures.gap(solution.apply(0)).label(),
              now.size(),
              row -> Optional.of(KeyFigures.gap(solution.apply(row)))));
    }
    after.add(
        Column.ofText(
            "Goal", 11, row -> PlanWording.goal(problem.apply(row).goal(), notation.apply(row))));
    after.add(Column.ofNumber("Time", 6, row -> solution.apply(row).seconds(), Figures::seconds));
    IntFunction<String> solver = row -> solver(solution.apply(row).solver());
    if (IntStream.range(0, now.size())
        .mapToObj(solver)
        .anyMatch(text -> !text.equals(SolverSettings.DEFAULT.id()))) {
      after.add(Column.ofText("Solver", 14, solver));
    }
    return Stream.of(before, figures, settings(now), after).flatMap(List::stream).toList();
  }

  /** A column for each setting in which the plans differ, from each other or from the scenario. */
  private List<Column> settings(List<NamedPlan> now) {
    List<Scenario> all =
        Stream.concat(
                now.stream().map(run -> run.outcome().scenario()), Stream.of(study().scenario()))
            .toList();
    return ComparedSettings.among(all).stream()
        .map(
            setting ->
                new Column(
                    setting.label(),
                    8,
                    row -> ComparedSettings.text(setting, all.get(row)),
                    row -> ComparedSettings.number(setting, all.get(row))))
        .toList();
  }

  /** A column for each headline figure that any of the plans has, and for the objective. */
  private static List<Column> figures(List<NamedPlan> runs) {
    Map<String, Map<Integer, KeyFigure>> byLabel = new LinkedHashMap<>();
    for (int row = 0; row < runs.size(); row++) {

      Plan plan = runs.get(row).outcome().plan();
      for (KeyFigure figure : runs.get(row).figures()) {
        if (figure.rank().isCompared()
            || (PlanFacts.isObjective(figure) && plan.problem().theta() > 0)) {
          byLabel.computeIfAbsent(figure.label(), label -> new HashMap<>()).put(row, figure);
        }
      }
    }

    List<Column> columns = new ArrayList<>();
    byLabel.forEach(
        (label, cells) ->
            columns.add(column(label, runs.size(), row -> Optional.ofNullable(cells.get(row)))));
    return columns;
  }

  private static Column column(String label, int rows, IntFunction<Optional<KeyFigure>> cell) {
    IntFunction<String> text = row -> cell.apply(row).map(KeyFigure::text).orElse("");
    return new Column(
        label,
        Column.widest(text, rows, 6, 20),
        text,
        row -> cell.apply(row).map(KeyFigure::value).orElse(Double.NaN));
  }

  private static String solver(SolverSettings solver) {
    return solver.id()
        + solver.options().entrySet().stream()
            .map(option -> " " + option.getKey() + "=" + option.getValue())
            .collect(Collectors.joining());
  }

  private List<NamedPlan> selected() {
    return grid.selected().mapToObj(runs::get).toList();
  }

  private void showSelected() {
    List<NamedPlan> chosen = selected();
    study()
        .plans()
        .show(chosen.isEmpty() ? null : chosen.get(0), chosen.size() == 2 ? chosen.get(1) : null);
  }

  private void compare() {
    Plans plans = study().plans();
    NamedPlan run = plans.chosen().orElse(runs.get(0));
    NamedPlan other = runs.get((runs.indexOf(run) + 1) % runs.size());
    plans.show(run, plans.compared().isPresent() || other.equals(run) ? null : other);
  }

  private void useSettings(NamedPlan run) {
    Settings settings = run.outcome().scenario().settings();
    study()
        .document()
        .edit(
            "Use the settings of " + run.name(),
            now -> ScenarioChanges.relabelled(now.withSettings(settings), now));
  }
}
