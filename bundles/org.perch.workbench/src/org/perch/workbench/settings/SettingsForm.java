package org.perch.workbench.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perch.geometry.Space;
import org.perch.io.InputException;
import org.perch.io.cells.Numbers;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Measure;
import org.perch.scenario.settings.Quantity;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.ValueType;
import org.perch.solver.SolverInfo;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;
import org.perch.text.Phrases;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Entry;

/** A section for each group of settings, and a field for each setting, by its type. */
final class SettingsForm {
  private final Composite page;
  private final SettingsEditor editor;
  private final List<Consumer<Scenario>> views = new ArrayList<>();
  private final Map<Setting<?>, Entry> entries = new HashMap<>();
  private Space space = Space.PLANAR;
  private Aim aim = Aim.BALANCE;

  /** A weight that the user takes down to 0 is the cheapest network, but its controls must stay. */
  private boolean weighing;

  SettingsForm(Composite page, SettingsEditor editor, List<SolverInfo> solvers) {
    this.page = page;
    this.editor = editor;
    SolverFields solver = new SolverFields(page, editor, solvers);
    for (SettingGroup group : SettingGroup.values()) {
      Label heading = Controls.heading(page, group.title(), 0);
      views.add(scenario -> Controls.show(heading, Relevance.counts(group, scenario)));
      if (group == SettingGroup.GOAL) {
        views.add(GoalFields.choice(page, editor));
      }
      for (Setting<?> setting : SettingCatalogue.all()) {
        if (setting.equals(SettingCatalogue.SOLVER) && setting.group() == group) {
          views.add(solver.choice());
        } else if (setting.group() == group
            && !setting.is(Setting.Trait.INTERNAL)
            && !Aim.SETTINGS.contains(setting)) {
          add(setting);
        }
      }
      if (group == SettingGroup.GOAL) {
        addAim();
      } else if (group == SettingGroup.DRONE) {
        views.add(TerrainFields.add(page, editor));
      }
    }
    views.add(solver.options());
  }

  void show(Scenario scenario) {
    space = scenario.space();
    aim = Aim.of(scenario.settings());
    aim = weighing && aim == Aim.NETWORK ? Aim.BALANCE : aim;
    views.forEach(view -> view.accept(scenario));
    Controls.reflow(page);
  }

  /** Forgets what was typed and refused, because another scenario has come to the front. */
  void reset() {
    weighing = false;
    Entry.dropTyped(page);
  }

  private void addAim() {
    Controls.heading(page, "Minimise", 0);
    Combo combo =
        Controls.across(
            Controls.choice(
                page,
                Stream.of(Aim.values()).map(Aim::label).toList(),
                index -> choose(Aim.values()[index])));
    views.add(GoalFields.slider(page, editor, () -> weighing = true, () -> aim == Aim.BALANCE));
    Aim.SETTINGS.forEach(this::add);
    Label note = Controls.note(page, "");
    views.add(
        scenario -> {
          combo.select(aim.ordinal());
          note.setText(aim.note());
          Controls.show(note, !aim.note().isEmpty());
        });
  }

  private void choose(Aim chosen) {
    if (chosen != aim) {
      weighing = false;
      editor.edit("Change what to minimise", chosen::applyTo);
      // From a weight of 0 to the cheapest network no setting changes, so nobody else would call.
      show(editor.scenario());
      if (chosen == Aim.TOTAL) {
        Objects.requireNonNull(entries.get(SettingCatalogue.FLIGHT_COST)).focus();
      }
    }
  }

  private <T> void add(Setting<T> setting) {
    ValueType<T> type = setting.type();
    if (setting.equals(SettingCatalogue.RANGE)) {
      addRange();
    } else if (type instanceof ValueType.Switch) {
      // A goal that has no value is only an entry in the list of goals.
      if (!setting.is(Setting.Trait.GOAL)) {
        addCheck(setting);
      }
    } else if (!type.choices().isEmpty()) {
      addChoice(setting);
    } else if (!setting.equals(SettingCatalogue.OPTIONS)) {
      addEntry(setting);
    }
  }

  private void addRange() {
    Label note = Controls.note(page, "");
    views.add(
        scenario -> {
          double range = scenario.settings().get(SettingCatalogue.RANGE);
          String length =
              LengthUnit.of(space).grouped(range) + (space == Space.GEOGRAPHIC ? "" : " units");
          note.setText(
              range > 0
                  ? "It flies " + length + " on a charge."
                  : "Half of what it flies on a charge.");
        });
  }

  private <T> void addCheck(Setting<T> setting) {
    List<T> offAndOn = setting.type().choices();
    Button box =
        Controls.check(page, setting.label(), ticked -> set(setting, offAndOn.get(ticked ? 1 : 0)));
    box.setToolTipText(setting.help());
    views.add(
        scenario -> {
          box.setSelection(scenario.settings().isGiven(setting));
          Controls.show(box, isShown(setting, scenario));
        });
  }

  private <T> void addChoice(Setting<T> setting) {
    List<T> values = setting.type().choices();
    Label label = WidgetFactory.label(SWT.NONE).text(setting.label()).create(page);
    Combo combo =
        Controls.choice(
            page,
            values.stream().map(value -> setting.type().show(value, space)).toList(),
            index -> set(setting, values.get(index)));
    combo.setToolTipText(setting.help());
    views.add(
        scenario -> {
          scenario
              .settings()
              .find(setting)
              .map(values::indexOf)
              .ifPresentOrElse(combo::select, combo::deselectAll);
          Controls.show(label, isShown(setting, scenario));
          Controls.show(combo, isShown(setting, scenario));
        });
  }

  private <T> void addEntry(Setting<T> setting) {
    Entry entry = new Entry(page, setting.label(), setting.help(), typed -> take(setting, typed));
    entries.put(setting, entry);
    String whenEmpty =
        setting.defaultName().isEmpty()
            ? setting.defaultValue().map(value -> text(setting, value)).orElse("Not set")
            : Phrases.capital(setting.defaultName());
    views.add(
        scenario -> {
          String unit =
              setting.equals(SettingCatalogue.FLIGHT_COST)
                  ? "per " + (space == Space.GEOGRAPHIC ? LengthUnit.KILOMETRE.symbol() : "unit")
                  : setting.type().unit(space);
          Optional<Setting<?>> obstacle =
              Relevance.obstacle(setting, scenario.settings())
                  .filter(other -> !scenario.settings().isGiven(setting));
          Optional<T> value = scenario.settings().find(setting);
          boolean named = !setting.defaultName().isEmpty() && value.equals(setting.defaultValue());
          entry.describe(
              setting.label() + (unit.isEmpty() ? "" : " (" + unit + ")"),
              obstacle.map(other -> Relevance.brief(setting, other)).orElse(whenEmpty));
          entry.enable(
              obstacle.isEmpty(),
              obstacle.map(other -> Relevance.reason(setting, other)).orElse(setting.help()));
          entry.set(named || value.isEmpty() ? "" : text(setting, value.get()));
          entry.show(isShown(setting, scenario));
        });
  }

  /** A share's sign stands in the label. */
  private static <T> String text(Setting<T> setting, T value) {
    String text = setting.type().text(value);
    return measures(setting, Measure.SHARE) ? text.replace("%", "") : text;
  }

  /** Unlike a flag, a field takes a decimal comma, and a share in per cent without the sign. */
  private <T> void take(Setting<T> setting, String typed) throws InputException {
    weighing |= setting.equals(SettingCatalogue.THETA);
    // A goal and the price of flying are taken back in their lists, so an empty one is refused.
    if (typed.isEmpty()
        && !setting.is(Setting.Trait.GOAL)
        && !setting.equals(SettingCatalogue.FLIGHT_COST)) {
      editor.edit(undoLabel(setting), settings -> settings.withoutAllThatNeeds(setting));
      return;
    }
    String text = typed;
    if (measures(setting, Measure.SHARE)) {
      text = Figures.full(Numbers.parse(typed.replace("%", ""))) + "%";
    } else if (measures(setting, Measure.NUMBER)) {
      text = Figures.full(Numbers.parse(typed));
    }
    try {
      set(setting, setting.type().parse(text, space));
    } catch (BadValueException e) {
      throw InputException.of(Sentence.of(setting.label()), e);
    }
  }

  private <T> void set(Setting<T> setting, T value) {
    editor.edit(undoLabel(setting), settings -> settings.withUnlessDefault(setting, value));
  }

  private static String undoLabel(Setting<?> setting) {
    return "Change " + setting.name().replace('-', ' ');
  }

  private static boolean measures(Setting<?> setting, Measure measure) {
    return setting.type() instanceof Quantity quantity && quantity.measure() == measure;
  }

  private boolean isShown(Setting<?> setting, Scenario scenario) {
    return Relevance.isShown(setting, scenario, aim);
  }
}
