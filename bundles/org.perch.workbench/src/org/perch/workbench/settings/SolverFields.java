package org.perch.workbench.settings;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.perch.presentation.SolverWording;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.solver.Option;
import org.perch.solver.SolverInfo;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Entry;

/** The list of solvers, and a control for each option that the chosen one declares. */
final class SolverFields {
  private final Composite page;
  private final SettingsEditor editor;
  private final List<SolverInfo> solvers;
  private final List<Consumer<Map<String, String>>> optionViews = new ArrayList<>();
  private @Nullable String shownId;

  SolverFields(Composite page, SettingsEditor editor, List<SolverInfo> solvers) {
    this.page = page;
    this.editor = editor;
    this.solvers = solvers;
  }

  /** Adds the list, and gives back what shows a scenario in it. */
  Consumer<Scenario> choice() {
    Combo choice =
        Controls.across(
            Controls.choice(
                page,
                solvers.stream().map(SolverInfo::id).toList(),
                index ->
                    editor.edit(
                        "Change solver",
                        settings ->
                            settings.with(SettingCatalogue.SOLVER, solvers.get(index).id()))));
    Label description = Controls.note(page, "");
    return scenario -> {
      String id = scenario.settings().get(SettingCatalogue.SOLVER);
      info(id).map(solvers::indexOf).ifPresentOrElse(choice::select, choice::deselectAll);
      String supports = info(id).map(SolverWording::supports).orElse("");
      description.setToolTipText(supports);
      description.setText(
          escapeMnemonics(
              info(id)
                  .map(SolverInfo::description)
                  .orElse("The solver " + id + " is not installed.")));
    };
  }

  /** Keeps the rest of the page for the options, and gives back what shows a scenario there. */
  Consumer<Scenario> options() {
    int fixedControls = page.getChildren().length;
    return scenario -> {
      String id = scenario.settings().get(SettingCatalogue.SOLVER);
      if (!id.equals(shownId)) {
        shownId = id;
        Stream.of(page.getChildren()).skip(fixedControls).forEach(Control::dispose);
        optionViews.clear();
        List<Option<?>> options = info(id).map(SolverInfo::options).orElse(List.of());
        if (!options.isEmpty()) {
          Controls.heading(page, "Options of " + id, 0);
        }
        options.forEach(this::addOption);
      }
      optionViews.forEach(view -> view.accept(scenario.settings().get(SettingCatalogue.OPTIONS)));
    };
  }

  private Optional<SolverInfo> info(String id) {
    return solvers.stream().filter(known -> known.id().equals(id)).findFirst();
  }

  private void addOption(Option<?> option) {
    Function<Map<String, String>, String> text =
        values -> values.getOrDefault(option.name(), option.defaultText());
    switch (option.type()) {
      case FLAG -> {
        Button box =
            Controls.check(page, option.name(), ticked -> setOption(option, ticked.toString()));
        Controls.explain(box, option.help());
        optionViews.add(
            values -> box.setSelection(valueOf(option, text.apply(values)).equals(true)));
      }
      case CHOICE -> {
        WidgetFactory.label(SWT.NONE).text(option.name()).create(page);
        Combo combo =
            Controls.choice(
                page, option.choices(), index -> setOption(option, option.choices().get(index)));
        Controls.explain(combo, option.help());
        optionViews.add(
            values ->
                combo.select(
                    option.choices().indexOf(valueOf(option, text.apply(values)).toString())));
      }
      default -> {
        Entry entry =
            new Entry(
                page,
                option.name(),
                option.help() + " It is " + option.expected() + ".",
                editor::complain,
                typed -> setOption(option, typed));
        entry.describe(option.name(), option.defaultText());
        optionViews.add(values -> entry.set(text.apply(values)));
      }
    }
  }

  /** A file may hold a value that the option refuses, which the Problems view then reports. */
  private static Object valueOf(Option<?> option, String text) {
    try {
      return option.parse(text);
    } catch (IllegalArgumentException refused) {
      return option.defaultValue();
    }
  }

  /** Defaults are left out, so that a scenario follows a solver whose defaults improve. */
  private void setOption(Option<?> option, String typed) {
    boolean usual = typed.isEmpty() || option.parse(typed).equals(option.defaultValue());
    editor.edit(
        "Change " + option.name(),
        settings -> {
          Map<String, String> values = new LinkedHashMap<>(settings.get(SettingCatalogue.OPTIONS));
          values.put(option.name(), typed);
          if (usual) {
            values.remove(option.name());
          }
          return settings.with(SettingCatalogue.OPTIONS, Collections.unmodifiableMap(values));
        });
  }
}
