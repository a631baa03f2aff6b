package org.perch.workbench.views;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.perch.planning.result.Check;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.Remedy;
import org.perch.text.Phrases;
import org.perch.workbench.document.Edits;
import org.perch.workbench.files.FileChooser;
import org.perch.workbench.files.TerrainChoice;
import org.perch.workbench.look.Advice;
import org.perch.workbench.look.Icons;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.MessageList;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.StudyView;
import org.perch.workbench.widgets.Waiting;

/** What {@code perch check} would say of the scenario as it is now, with the fixes on offer. */
public final class ProblemsView extends StudyView {
  private static final String STATIONS = "Allow a station at every delivery";

  @Inject private FileChooser chooser;
  private MessageList messages;
  private FilterBar bar;
  private Composite remedy;
  private @Nullable Label whole;
  private final List<Button> buttons = new ArrayList<>();
  private List<Finding> findings = List.of();

  /** The icon of a severity. */
  public static String icon(Finding.Severity severity) {
    return switch (severity) {
      case ERROR, NO_PLAN -> "error";
      case WARNING -> "warning";
      case NOTE -> "note";
    };
  }

  /** Goes to the fixes of the selected finding, or else of the first that has any. */
  public void offerFixes() {
    if (selected().isEmpty()) {
      messages
          .grid()
          .select(
              IntStream.range(0, findings.size())
                  .filter(row -> !findings.get(row).fixes().isEmpty())
                  .limit(1));
      showRemedy();
    }
    remedy.setFocus();
  }

  @Override
  @Initializer
  protected Control build(Composite parent) {
    SashForm halves = Controls.filling(new SashForm(parent, SWT.HORIZONTAL));
    Composite list = Controls.columns(halves, 1);
    ((GridLayout) list.getLayout()).verticalSpacing = 0;
    bar = new FilterBar(list, words -> messages.grid().filter(words));
    bar.action(
        "Go to the place",
        "fit",
        () -> messages.grid().selected().findFirst().ifPresent(this::goTo));
    messages = new MessageList(list, "Problems");
    messages.grid().setIcons(row -> Icons.get(icon(findings.get(row).severity())));
    messages.grid().onSelect(this::showRemedy);
    messages.grid().onOpen(this::goTo);
    remedy = Controls.page(halves);
    halves.setWeights(50, 50);
    messages.control().addListener(SWT.Resize, event -> showWholeIfCut());
    return messages.control();
  }

  @Override
  protected String hint(Study study) {
    return study
        .checker()
        .latest()
        .map(check -> check.findings().isEmpty() ? "No problems were found." : "")
        .orElse("Checking…");
  }

  @Override
  protected void refresh(Study study) {
    if (differs(study.checker().latest())) {
      List<Finding> now = study.checker().latest().map(Check::findings).orElse(List.of());
      findings = now;
      messages.show(now.stream().map(finding -> Advice.forWindow(finding.message())).toList());
      RowViewer grid = messages.grid();
      grid.select(IntStream.range(0, Math.min(1, grid.lineCount())).map(grid::rowAt));
      showRemedy();
    }
    boolean current = study.checker().current().isPresent();
    buttons.forEach(fix -> fix.setEnabled(current));
    bar.say(current ? tally() : "Checking…");
  }

  private String tally() {
    long errors = findings.stream().filter(Finding::blocks).count();
    long warnings =
        findings.stream().filter(finding -> finding.severity() == Finding.Severity.WARNING).count();
    return Stream.of(
            Phrases.count(errors, "error"),
            Phrases.count(warnings, "warning"),
            Phrases.count(findings.size() - errors - warnings, "note"))
        .filter(count -> !count.startsWith("0"))
        .collect(Collectors.joining(", "));
  }

  private Optional<Finding> selected() {
    return messages.grid().selected().mapToObj(findings::get).findFirst();
  }

  private static String where(Finding.Location location) {
    String cell = new Finding.Location("", location.row(), location.column()).text();
    String file = location.file().replaceAll(".*[/\\\\]", "");
    return cell.isEmpty() || file.isEmpty() ? cell + file : cell + " of " + file;
  }

  private void showRemedy() {
    boolean focused = buttons.stream().anyMatch(Control::isFocusControl);
    buttons.clear();
    Controls.empty(remedy);
    whole = null;
    selected().ifPresent(this::addRemedy);
    showWholeIfCut();
    if (focused) {
      messages.grid().getTable().setFocus();
    }
  }

  private void showWholeIfCut() {
    if (whole != null) {
      Controls.show(whole, messages.cuts(whole.getText()));
    }
    Controls.reflow(remedy);
  }

  private void addRemedy(Finding finding) {
    Composite fixes = Controls.across(new Composite(remedy, SWT.NONE));
    RowLayoutFactory.fillDefaults().wrap(true).spacing(6).applyTo(fixes);
    whole = Controls.paragraph(remedy, Advice.forWindow(finding.message()));
    Controls.paragraph(remedy, Advice.forWindow(finding.remedy()));
    Controls.note(remedy, where(finding.location()));
    addNextSteps(fixes, finding.remedy().remedies());
    if (finding.fixes().stream().anyMatch(Fix.SetTerrain.class::isInstance)
        && TerrainChoice.suits(study().scenario())) {
      addButton(fixes, "Choose the terrain…", "open", () -> chooseTerrain(false));
      addButton(fixes, "Choose a folder of tiles…", "open", () -> chooseTerrain(true));
    }
    for (Fix fix : finding.fixes()) {
      addButton(fixes, fix.label(), "fix", () -> apply(fix));
    }
    Controls.show(fixes, !buttons.isEmpty());
  }

  /** The remedies that take a further word from the user, or that only the window has. */
  private void addNextSteps(Composite row, List<Remedy> remedies) {
    if (remedies.contains(Remedy.Task.ADD_HUB)
        && !study().scenario().deliveries().places().isEmpty()) {
      addButton(row, "Find a place…", "find", () -> commands.run("find"));
      addButton(row, "Make the selection a hub", "hubs", this::makeHub);
    }
    if (remedies.contains(Remedy.Task.LAY_GRID)) {
      addButton(row, STATIONS, "candidates", this::allowStations);
      addButton(row, "Lay a grid…", "grid", () -> commands.run("grid"));
    }
  }

  private void chooseTerrain(boolean folder) {
    TerrainChoice.ask(remedy.getShell(), chooser, study(), folder);
  }

  private void makeHub() {
    if (study().document().selection().size() == 0) {
      workspace.say("First select a place: click it on the map, or find it by its name.");
    }
    commands.run("make.hub");
  }

  private void allowStations() {
    PlaceSelection all =
        PlaceSelection.of(
            Role.DELIVERY, IntStream.range(0, study().scenario().deliveries().places().size()));
    study().document().edit(STATIONS, now -> Edits.withSitesAt(now, all, Role.CANDIDATE));
  }

  private void addButton(Composite row, String text, String icon, Runnable action) {
    buttons.add(
        WidgetFactory.button(SWT.PUSH)
            .text(escapeMnemonics(text))
            .image(Icons.get(icon))
            .onSelect(event -> action.run())
            .create(row));
  }

  /** A fix is made for one state of the scenario, so it is applied to no other. */
  private void apply(Fix fix) {
    Study study = study();
    Scenario before = study.scenario();
    if (study.checker().current().map(Check::findings).equals(Optional.of(findings))) {
      Waiting.on(remedy.getShell(), fix.label(), cancelled -> Advice.apply(fix, before))
          .ifPresent(after -> study.document().edit(fix.label(), old -> after));
    }
  }

  private void goTo(int row) {
    Finding.Subject subject = findings.get(row).subject();
    if (subject == null) {
      commands.run("view.settings");
    } else {
      study().document().select(PlaceSelection.of(subject.role(), subject.index()));
      commands.run("reveal");
    }
  }
}
