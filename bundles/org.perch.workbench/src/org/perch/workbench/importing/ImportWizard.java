package org.perch.workbench.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.presentation.Notation;
import org.perch.presentation.ScenarioChanges;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.workbench.document.Document;
import org.perch.workbench.document.Edits;
import org.perch.workbench.files.FileChooser;
import org.perch.workbench.look.Icons;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** Brings tables from files into a new or an open scenario, as one step that can be undone. */
public final class ImportWizard extends Wizard {
  private final List<TableSource> sources = Stream.of(Role.values()).map(TableSource::new).toList();
  private final FilesPage files;
  private final @Nullable Document open;
  private final Consumer<Scenario> opener;

  /** Offers to import into the open document, if there is one. */
  public ImportWizard(FileChooser chooser, @Nullable Document open, Consumer<Scenario> opener) {
    this.open = open;
    this.opener = opener;
    files = new FilesPage(sources, chooser, open == null ? null : open.title());
    setWindowTitle("Import Tables");
    setDefaultPageImageDescriptor(ImageDescriptor.createFromImage(Icons.get("banner")));
  }

  /**
   * Shows it, and returns whether something was imported. Given a file of deliveries, it starts at
   * their columns, unless there is a sheet to choose first.
   */
  public boolean run(Shell parent, @Nullable Path deliveries) {
    WizardDialog dialog = new WizardDialog(parent, this);
    dialog.setHelpAvailable(false);
    dialog.setPageSize(940, 440);
    dialog.create();
    if (deliveries != null && files.takeDeliveries(deliveries)) {
      dialog.showPage(getPage(Role.DELIVERY.plural()));
    }
    return dialog.open() == Window.OK;
  }

  /** The files that were read. */
  public List<Path> files() {
    return sources.stream()
        .filter(source -> source.raw != null)
        .map(source -> source.file)
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  public void addPages() {
    addPage(files);
    sources.forEach(source -> addPage(new ColumnsPage(source)));
  }

  @Override
  public @Nullable IWizardPage getNextPage(IWizardPage page) {
    IWizardPage next = super.getNextPage(page);
    return next instanceof ColumnsPage columns && !columns.hasFile() ? getNextPage(next) : next;
  }

  @Override
  public boolean performFinish() {
    Document into = files.target() == FilesPage.Target.NEW ? null : open;
    Scenario start = into == null ? Edits.blank(name(), Space.GEOGRAPHIC) : into.scenario();
    Optional<Scenario> imported =
        Waiting.on(getShell(), "Import tables", cancelled -> importInto(start));
    if (into != null && imported.isPresent() && !mayReplace(into, imported.get())) {
      return false;
    }
    imported.ifPresent(
        into == null ? opener : scenario -> into.edit("Import tables", old -> scenario));
    return imported.isPresent();
  }

  private boolean mayReplace(Document into, Scenario imported) {
    List<String> losses = new ArrayList<>();
    for (TableSource source : sources) {
      List<Place> old = into.scenario().table(source.role).places();
      if (files.target() == FilesPage.Target.REPLACE && source.raw != null && !old.isEmpty()) {
        String counts = ScenarioChanges.counts(old, imported.table(source.role).places());
        losses.add(
            Notation.of(imported).count(old.size(), source.role)
                + " ("
                + (counts.isEmpty() ? "no row differs" : counts)
                + ")");
      }
    }
    return losses.isEmpty()
        || Messages.mayReplace(
            getShell(),
            "Replace Rows",
            "This replaces what "
                + into.title()
                + " has: "
                + String.join("; ", losses)
                + ". Undo brings it back.");
  }

  private Scenario importInto(Scenario start) {
    Scenario scenario = start;
    List<TableSource> chosen = sources.stream().filter(source -> source.raw != null).toList();
    if (files.target() == FilesPage.Target.REPLACE) {
      for (TableSource source : chosen) {
        scenario = scenario.withTable(source.role, Table.EMPTY);
      }
    }
    for (TableSource source : chosen) {
      scenario = source.into(scenario);
    }
    return scenario;
  }

  /**
   * A new scenario is named after its last file, or that file's folder if it is just "deliveries".
   */
  private String name() {
    Path file = files().get(files().size() - 1).toAbsolutePath();
    String base = String.valueOf(file.getFileName()).replaceAll("\\.[^.]*$", "");
    Path folder = file.getParent();
    boolean bare =
        Stream.of(Role.values()).anyMatch(role -> role.tableName().equalsIgnoreCase(base));
    return bare && folder != null && folder.getFileName() != null
        ? folder.getFileName().toString()
        : base.replace('_', ' ');
  }
}
