package org.perch.workbench.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
import org.eclipse.swt.widgets.Control;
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

/**
 * A field for each setting, by its type. What most plans need comes first, and the rest is folded
 * away. No edit moves a row: a field that has no say is greyed, and rivals share a {@link Slot}.
 */
final class SettingsForm {
  private static final List<Setting<?>> FIRST_OF_THE_DRONE =
      List.of(SettingCatalogue.RANGE, SettingCatalogue.RADIUS, SettingCatalogue.SPEED);
  private static final List<Setting<?>> FOR_EXPERTS =
      List.of(
          SettingCatalogue.SOLVER,
          SettingCatalogue.OPTIONS,
          SettingCatalogue.THREADS,
          SettingCatalogue.SEED);

  private final Composite page;
  private final SettingsEditor editor;
  private final List<Consumer<Scenario>> views = new ArrayList<>();
  private final Map<Setting<?>, Entry> entries = new HashMap<>();
  private final Map<Fold, List<Setting<?>>> folds = new HashMap<>();
  private final List<Setting<?>> unplaced = new ArrayList<>(SettingCatalogue.all());
  private Space space = Space.PLANAR;
  private Aim aim = Aim.BALANCE;
  private boolean fresh = true;

  /** A weight that the user takes down to 0 is the cheapest network, but its controls must stay. */
  private boolean weighing;

  SettingsForm(Composite page, SettingsEditor editor, List<SolverInfo> solvers) {
    this.page = page;
    this.editor = editor;
    unplaced.removeIf(
        setting ->
            setting.is(Setting.Trait.GOAL)
                || setting.is(Setting.Trait.INTERNAL)
                || Aim.SETTINGS.contains(setting)
                || FOR_EXPERTS.contains(setting));
    unplaced.remove(SettingCatalogue.CURRENCY);
    Controls.heading(page, SettingGroup.DRONE.title(), 0);
    FIRST_OF_THE_DRONE.forEach(setting -> add(page, setting));
    Controls.heading(page, SettingGroup.GOAL.title(), 0);
    views.add(GoalFields.choice(page, editor, this::add));
    rest(SettingGroup.GOAL).forEach(setting -> add(page, setting));
    addAim();
    add(page, SettingCatalogue.CURRENCY);
    Controls.heading(page, "Search", 0);
    rest(SettingGroup.SOLVER).forEach(setting -> add(page, setting));
    views.add(
        TerrainFields.add(
            addFold("Reserve, stops, wind and terrain", rest(SettingGroup.DRONE)), editor));
    for (SettingGroup group : SettingGroup.values()) {
      if (!rest(group).isEmpty()) {
        addFold(group.title(), rest(group));
      }
    }
    Composite experts = addFold("For experts", FOR_EXPERTS);
    SolverFields solver = new SolverFields(experts, editor, solvers);
    views.add(solver.choice());
    views.add(solver.options());
  }

  void show(Scenario scenario) {
    space = scenario.space();
    aim = Aim.of(scenario.settings());
    aim = weighing && aim == Aim.NETWORK ? Aim.BALANCE : aim;
    views.forEach(view -> view.accept(scenario));
    if (fresh) {
      fresh = false;
      // A scenario that has just come to the front hides none of its choices.
      folds.forEach(
          (fold, settings) ->
              fold.setOpen(settings.stream().anyMatch(setting -> isChosen(setting, scenario))));
    }
    Controls.reflow(page);
  }

  /** Forgets what was typed and refused, because another scenario has come to the front. */
  void reset() {
    weighing = false;
    fresh = true;
    Entry.dropTyped(page);
  }

  /** Gives the keyboard to a setting's field. */
  void focus(Setting<?> setting) {
    Objects.requireNonNull(entries.get(setting)).focus();
  }

  private static boolean isChosen(Setting<?> setting, Scenario scenario) {
    return !scenario.settings().find(setting).equals(setting.defaultValue())
        || (setting.is(Setting.Trait.OVER_TERRAIN) && scenario.terrain() != null);
  }

  private List<Setting<?>> rest(SettingGroup group) {
    return unplaced.stream().filter(setting -> setting.group() == group).toList();
  }

  private Composite addFold(String title, List<Setting<?>> settings) {
    Fold fold = new Fold(page, title);
    folds.put(fold, settings);
    settings.forEach(setting -> add(fold.rows(), setting));
    return fold.rows();
  }

  private void addAim() {
    Controls.heading(page, "Minimise", 0);
    Combo combo =
        Controls.across(
            Controls.choice(
                page,
                Stream.of(Aim.values()).map(Aim::label).toList(),
                index -> choose(Aim.values()[index])));
    Slot slot = new Slot(page);
    views.add(GoalFields.slider(slot.rows(Aim.BALANCE), editor, () -> weighing = true));
    for (Setting<?> setting : Aim.SETTINGS) {
      add(slot.rows(setting.equals(SettingCatalogue.THETA) ? Aim.BALANCE : Aim.TOTAL), setting);
    }
    Stream.of(Aim.values())
        .filter(known -> !known.note().isEmpty())
        .forEach(known -> Controls.note(slot.rows(known), known.note()));
    views.add(
        scenario -> {
          combo.select(aim.ordinal());
          slot.show(aim);
        });
  }

  private void choose(Aim chosen) {
    if (chosen != aim) {
      weighing = false;
      editor.edit("Change what to minimise", chosen::applyTo);
      // From a weight of 0 to the cheapest network no setting changes, so nobody else would call.
      show(editor.scenario());
      if (chosen == Aim.TOTAL) {
        focus(SettingCatalogue.FLIGHT_COST);
      }
    }
  }

  private <T> void add(Composite rows, Setting<T> setting) {
    unplaced.remove(setting);
    ValueType<T> type = setting.type();
    if (type instanceof ValueType.Switch) {
      addCheck(rows, setting);
    } else if (!type.choices().isEmpty()) {
      addChoice(rows, setting);
    } else if (!setting.equals(SettingCatalogue.OPTIONS)
        && !setting.equals(SettingCatalogue.SOLVER)) {
      addEntry(rows, setting);
    }
  }

  private <T> void addCheck(Composite rows, Setting<T> setting) {
    List<T> offAndOn = setting.type().choices();
    Button box =
        Controls.check(rows, setting.label(), ticked -> set(setting, offAndOn.get(ticked ? 1 : 0)));
    views.add(
        scenario -> {
          box.setSelection(scenario.settings().isGiven(setting));
          enable(box, setting, scenario);
        });
  }

  private <T> void addChoice(Composite rows, Setting<T> setting) {
    List<T> values = setting.type().choices();
    Composite row = Controls.columns(rows, 2);
    WidgetFactory.label(SWT.NONE).text(setting.label()).create(row);
    Combo combo =
        Controls.choice(
            row,
            values.stream().map(value -> setting.type().show(value, space)).toList(),
            index -> set(setting, values.get(index)));
    views.add(
        scenario -> {
          scenario
              .settings()
              .find(setting)
              .map(values::indexOf)
              .ifPresentOrElse(combo::select, combo::deselectAll);
          enable(combo, setting, scenario);
        });
  }

  private static void enable(Control control, Setting<?> setting, Scenario scenario) {
    Optional<Relevance.Idle> idle = Relevance.idle(setting, scenario);
    control.setEnabled(idle.isEmpty());
    Controls.explain(control, setting.help());
    // A greyed control does not hear of the pointer, so only a tooltip can give its reason.
    control.setToolTipText(idle.map(Relevance.Idle::reason).orElse(null));
  }

  private <T> void addEntry(Composite rows, Setting<T> setting) {
    Entry entry =
        new Entry(
            rows, setting.label(), setting.help(), editor::complain, typed -> take(setting, typed));
    entries.put(setting, entry);
    views.add(
        scenario -> {
          String unit =
              setting.equals(SettingCatalogue.FLIGHT_COST)
                  ? "per " + (space == Space.GEOGRAPHIC ? LengthUnit.KILOMETRE.symbol() : "unit")
                  : setting.type().unit(space);
          Optional<Relevance.Idle> idle = Relevance.idle(setting, scenario);
          Optional<T> value = scenario.settings().find(setting);
          Setting<?> stored = stored(setting);
          boolean named =
              !stored.defaultName().isEmpty()
                  && scenario.settings().find(stored).equals(stored.defaultValue());
          entry.describe(
              setting.label() + (unit.isEmpty() ? "" : " (" + unit + ")"),
              idle.map(Relevance.Idle::brief).orElse(whenEmpty(setting)));
          entry.enable(idle.isEmpty(), idle.map(Relevance.Idle::reason).orElse(setting.help()));
          entry.set(named || value.isEmpty() || idle.isPresent() ? "" : text(setting, value.get()));
        });
  }

  private static <T> String whenEmpty(Setting<T> setting) {
    if (stored(setting).equals(SettingCatalogue.RADIUS)) {
      return setting.half().isPresent() ? "Needed" : "Half of it";
    }
    return setting.defaultName().isEmpty()
        ? setting.defaultValue().map(value -> text(setting, value)).orElse("Not set")
        : Phrases.capital(setting.defaultName());
  }

  /** The radius for the range, which is only another way to give it. */
  private static Setting<?> stored(Setting<?> setting) {
    return setting.half().isPresent() ? setting.half().get() : setting;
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
      editor.edit(undoLabel(setting), settings -> settings.withoutAllThatNeeds(stored(setting)));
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

  static String undoLabel(Setting<?> setting) {
    return "Change " + setting.label().toLowerCase(Locale.ROOT);
  }

  private static boolean measures(Setting<?> setting, Measure measure) {
    return setting.type() instanceof Quantity quantity && quantity.measure() == measure;
  }
}
