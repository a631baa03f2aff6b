package org.perch.workbench.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Space;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingFault;
import org.perch.scenario.settings.Settings;
import org.perch.solver.Option;
import org.perch.solver.SolverInfo;
import org.perch.workbench.widgets.Controls;

/** Walks the catalogue through real controls. */
class SettingsFormTest implements SettingsEditor {
  private static final List<String> TEXTS = List.of("", "0,25", "3");

  private Settings settings;

  private static final SolverInfo SOLVER =
      SolverInfo.of("other", "Another.").withOption(Option.integer("m", "Routes.", 1, 1, 9));
  private Display display;
  private Composite page;
  private SettingsForm form;

  @BeforeEach
  void open() {
    assumeTrue(
        System.getProperty("os.name").startsWith("Windows")
            || System.getenv("DISPLAY") != null
            || System.getenv("PERCH_REQUIRE_UI") != null,
        "the workbench's tests need a display; run them under xvfb-run");
    display = new Display();
    page = Controls.page(new Shell(display));
    form = new SettingsForm(page, this, List.of(SOLVER));
  }

  @AfterEach
  void close() {
    if (display != null) {
      display.dispose();
    }
  }

  @Test
  void everySettingHasAControlThatSetsIt() {
    for (Setting<?> setting : SettingCatalogue.all()) {
      if (!setting.is(Setting.Trait.INTERNAL)) {
        settings = before(setting);
        form.show(scenario());
        assertThat(within(page)).as(setting.name()).anyMatch(control -> sets(control, setting));
      }
    }
  }

  /** Makes every use of every control, from the first settings in which each setting turns up. */
  @Test
  void noUseOfWhatIsOfferedMakesSettingsThatContradictEachOther() {
    Set<Setting<?>> met = new HashSet<>();
    Deque<Settings> starts = new ArrayDeque<>(List.of(Settings.DEFAULT));
    while (!starts.isEmpty()) {
      Settings start = starts.remove();
      show(start);
      for (Control control : offered()) {
        for (int use = 0; use < uses(control); use++) {
          settings = start;
          use(control, use);
          assertThat(settings.faults())
              .as("%s", settings)
              .allMatch(fault -> fault.kind() == SettingFault.Kind.MISSING);
          if (met.addAll(SettingCatalogue.all().stream().filter(settings::isGiven).toList())) {
            starts.add(settings);
          }
        }
        if (control instanceof Combo) {
          // A list may have shown the form anew.
          show(start);
        }
      }
    }
    assertThat(met)
        .contains(
            SettingCatalogue.GROUND_COST,
            SettingCatalogue.MAX_TIME,
            SettingCatalogue.RESILIENT_HUBS);
  }

  @Test
  void noEditMovesARow() {
    page.getParent().setSize(300, 400);
    show(Settings.DEFAULT);
    List<Control> controls = within(page).toList();
    List<Point> before = controls.stream().map(control -> control.toDisplay(0, 0)).toList();
    for (Control control : offered()) {
      for (int use = uses(control) - 1; use > 0; use--) {
        use(control, use);
        form.show(scenario());
        assertThat(controls.stream().map(known -> known.toDisplay(0, 0)))
            .as("%s", settings)
            .isEqualTo(before);
      }
    }
    assertThat(settings.isGiven(SettingCatalogue.SPEED)).isTrue();
    assertThat(Set.copyOf(before)).hasSizeGreaterThan(40);
  }

  @Test
  void showsTheCostCapOfAPointUntilAGoalIsChosen() {
    show(Settings.DEFAULT.with(SettingCatalogue.COST_CAP, 305.0));
    Combo goals =
        offered().stream()
            .filter(control -> control instanceof Combo combo && combo.getText().equals("Cost cap"))
            .map(Combo.class::cast)
            .findFirst()
            .orElseThrow();
    assertThat(within(page))
        .anyMatch(
            control ->
                control instanceof Label note
                    && note.getVisible()
                    && note.getText().contains("at most 305"));
    use(goals, goals.getSelectionIndex());
    assertThat(settings.isGiven(SettingCatalogue.COST_CAP)).isTrue();

    use(goals, goals.indexOf("Serve every delivery"));
    assertThat(settings).isEqualTo(Settings.DEFAULT);
    show(settings);
    assertThat(goals.getItems()).doesNotContain("Cost cap");
    assertThat(goals.getText()).isEqualTo("Serve every delivery");
  }

  private void show(Settings shown) {
    settings = shown;
    form.reset();
    form.show(scenario());
    within(page)
        .filter(control -> control instanceof Link fold && fold.getText().endsWith("▸"))
        .forEach(fold -> fold.notifyListeners(SWT.Selection, new Event()));
  }

  private static Stream<Control> within(Control control) {
    return control instanceof Composite box && !(control instanceof Combo)
        ? Stream.of(box.getChildren()).flatMap(SettingsFormTest::within)
        : Stream.of(control);
  }

  private boolean isInSight(Control control) {
    return control.equals(page) || (control.getVisible() && isInSight(control.getParent()));
  }

  private List<Control> offered() {
    return within(page)
        .filter(control -> isInSight(control) && control.getEnabled())
        .filter(
            control ->
                control instanceof Text || control instanceof Combo || control instanceof Button)
        .toList();
  }

  private static int uses(Control control) {
    return control instanceof Combo combo ? combo.getItemCount() : TEXTS.size();
  }

  private static void use(Control control, int use) {
    if (control instanceof Text text) {
      text.setText(TEXTS.get(use));
      text.notifyListeners(SWT.DefaultSelection, new Event());
    } else if (control instanceof Combo combo) {
      combo.select(use);
    } else if (control instanceof Button box) {
      box.setSelection(use > 0);
    }
    control.notifyListeners(SWT.Selection, new Event());
  }

  private static Settings before(Setting<?> setting) {
    if (setting.equals(SettingCatalogue.OPTIONS)) {
      return Settings.DEFAULT.with(SettingCatalogue.SOLVER, SOLVER.id());
    }
    return Settings.DEFAULT.with(
        SettingCatalogue.RESILIENT, setting.equals(SettingCatalogue.SERVE_ALL));
  }

  /** Whether some use of a control changes the setting. */
  private boolean sets(Control control, Setting<?> setting) {
    Settings start = before(setting);
    for (int use = 0; use < uses(control); use++) {
      settings = start;
      use(control, use);
      if (!settings.find(setting).equals(start.find(setting))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Scenario scenario() {
    return Scenario.empty("", Space.GEOGRAPHIC).withSettings(settings);
  }

  @Override
  public void edit(String label, UnaryOperator<Settings> change) {
    settings = change.apply(settings);
  }

  /** The slider is only a second way to set the weight. */
  @Override
  public void drag(String label, UnaryOperator<Settings> change) {}

  @Override
  public void endDrag() {}

  @Override
  public void complain(String message) {}

  /** A terrain is no setting. */
  @Override
  public void chooseTerrain(boolean folder) {}

  @Override
  public void removeTerrain() {}

  @Override
  public double firstBudget() {
    return 1;
  }
}
