package org.perch.workbench.settings;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Quantity;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.workbench.widgets.Controls;

/**
 * The list of goals, and the slider for the weight. Each gives back what shows a scenario in it.
 */
final class GoalFields {
  private static final String NOTE = "note";
  private static final int STEPS = 100;
  private static final double USUAL_SHARE = 0.95;

  private GoalFields() {}

  /** The list, and under it the one row that goes with the chosen goal. */
  static Consumer<Scenario> choice(
      Composite page, SettingsEditor editor, BiConsumer<Composite, Setting<?>> addField) {
    List<Setting<?>> goals =
        SettingCatalogue.all().stream()
            .filter(
                setting -> setting.is(Setting.Trait.GOAL) && !setting.is(Setting.Trait.INTERNAL))
            .toList();
    Combo combo =
        Controls.across(
            Controls.choice(
                page,
                goals.stream().map(Setting::question).toList(),
                index -> {
                  if (index < goals.size()) {
                    editor.edit(
                        "Change goal", settings -> choose(settings, goals.get(index), editor));
                  }
                }));
    Slot slot = new Slot(page);
    Label note = Controls.note(slot.rows(NOTE), "");
    goals.stream()
        .filter(goal -> goal.type() instanceof Quantity)
        .forEach(goal -> addField.accept(slot.rows(goal), goal));
    addField.accept(
        slot.rows(SettingCatalogue.SKIP_UNREACHABLE), SettingCatalogue.SKIP_UNREACHABLE);
    return scenario -> {
      // The cost cap of a front's point is not on offer, but is listed for as long as it holds.
      Setting<?> goal = scenario.settings().goalSetting();
      boolean offered = goals.contains(goal);
      if (offered && combo.getItemCount() > goals.size()) {
        combo.remove(goals.size());
      } else if (!offered && combo.getItemCount() == goals.size()) {
        combo.add(goal.question());
      }
      combo.select(offered ? goals.indexOf(goal) : goals.size());
      note.setText(
          offered
              ? "As far as the limits below allow."
              : "Sites cost at most " + value(goal, scenario) + ".");
      if (!offered || goal.equals(SettingCatalogue.SERVE_MOST)) {
        slot.show(NOTE);
      } else {
        slot.show(goal.type() instanceof Quantity ? goal : SettingCatalogue.SKIP_UNREACHABLE);
      }
    };
  }

  private static <T> String value(Setting<T> goal, Scenario scenario) {
    return goal.type().show(scenario.settings().get(goal), scenario.space());
  }

  private static Settings choose(Settings settings, Setting<?> goal, SettingsEditor editor) {
    if (goal.equals(settings.goalSetting())) {
      return settings;
    }
    double limit = goal.equals(SettingCatalogue.COVERAGE) ? USUAL_SHARE : editor.firstBudget();
    try {
      return StoredSettings.withGoal(settings.withoutRivalsOf(goal), goal.name(), limit);
    } catch (BadValueException e) {
      throw new IllegalStateException("The goal " + goal + " needs a value to start from", e);
    }
  }

  static Consumer<Scenario> slider(Composite page, SettingsEditor editor, Runnable onMove) {
    Setting<Double> theta = SettingCatalogue.THETA;
    Scale slider = Controls.across(new Scale(page, SWT.HORIZONTAL));
    slider.setMaximum(STEPS);
    slider.setPageIncrement(STEPS / 10);
    slider
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = theta.label()));
    slider.addListener(
        SWT.Selection,
        event -> {
          double value = slider.getSelection() / (double) STEPS;
          onMove.run();
          editor.drag(
              SettingsForm.undoLabel(theta), settings -> settings.withUnlessDefault(theta, value));
        });
    slider.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    slider.addListener(SWT.MouseUp, event -> editor.endDrag());
    slider.addListener(SWT.FocusOut, event -> editor.endDrag());
    Composite ends = Controls.columns(page, 2);
    ((GridData) ends.getLayoutData()).verticalIndent = -6;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .applyTo(Controls.muted(SWT.NONE).text("Low cost").create(ends));
    Controls.muted(SWT.NONE).text("Short routes").create(ends);
    return scenario -> {
      int step = (int) Math.round(scenario.settings().theta() * STEPS);
      if (step != slider.getSelection()) {
        slider.setSelection(step);
      }
    };
  }
}
