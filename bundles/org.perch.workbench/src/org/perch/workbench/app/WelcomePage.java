package org.perch.workbench.app;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.perch.workbench.files.Scenarios;
import org.perch.workbench.look.Icons;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.Events;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Commands;
import org.perch.workbench.widgets.Controls;

/** The ways to begin. */
public final class WelcomePage {
  @Inject private Workspace workspace;
  @Inject private Commands commands;
  @Inject private Scenarios scenarios;
  private Composite page;
  private Composite recent;

  @PostConstruct
  void create(Composite parent, ESelectionService selections) {
    selections.setSelection(PlaceSelection.NONE);
    page = Controls.page(parent);
    Composite column = Controls.columns(page, 2);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .align(SWT.CENTER, SWT.CENTER)
        .grab(true, true)
        .hint(630, SWT.DEFAULT)
        .applyTo(column);
    ((GridLayout) column.getLayout()).horizontalSpacing = 16;
    WidgetFactory.label(SWT.NONE).image(Icons.get("logo")).create(column);
    Composite title = cell(column);
    Controls.heading(title, "Perch", 10);
    Controls.note(title, "Where to build hubs and charging stations, and which routes to fly.");
    Composite ways = Controls.columns(column, 2);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .extendedMargins(0, 0, 12, 4)
        .spacing(16, 12)
        .applyTo(ways);
    addWay(
        ways,
        "import",
        "Start from a list of places",
        "One file of the facilities to serve.",
        "importList");
    addWay(ways, "open", "Open a scenario", "A .perch file, with its plans.", "open");
    addWay(
        ways, "map", "Open the example", "Stations for Sardinia's three hubs.", "example.sardinia");
    addWay(
        ways,
        "hubs",
        "Where do the hubs go?",
        "An example with minutes and money.",
        "example.new-hubs");
    addWay(ways, "import", "Import tables", "Hubs, sites and deliveries at once.", "import");
    addWay(
        ways,
        "new",
        "Start on an empty map",
        "Add places by hand, or paste them.",
        "new.geographic");
    addWay(
        ways, "random", "Generate an instance", "Random places, to try the solvers.", "generate");
    recent = Controls.columns(column, 2);
    listRecentFiles();
  }

  @Inject
  @org.eclipse.e4.core.di.annotations.Optional
  @SuppressWarnings("unused") // The event only says when.
  void preferencesChanged(@UIEventTopic(Events.LOOK) Object event) {
    if (!page.isDisposed()) {
      listRecentFiles();
    }
  }

  @Focus
  void focus() {
    page.setFocus();
  }

  private static Composite cell(Composite parent) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(box);
    Controls.stretching().applyTo(box);
    return box;
  }

  private void addWay(
      Composite parent, String icon, String name, String explanation, String command) {
    Composite way = cell(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(way);
    Label picture = WidgetFactory.label(SWT.NONE).image(Icons.get(icon + "_large")).create(way);
    picture.addListener(SWT.MouseUp, event -> commands.run(command));
    Composite words = cell(way);
    Link link = link(words, name, () -> commands.run(command));
    link.setFont(Controls.bold(link, 1));
    Controls.note(words, explanation);
  }

  private void listRecentFiles() {
    Controls.empty(recent);
    List<Path> files = workspace.preferences().recentFiles();
    if (!files.isEmpty()) {
      Controls.heading(recent, "Recent", 1);
    }
    for (Path file : files) {
      link(recent, String.valueOf(file.getFileName()), () -> scenarios.open(page.getShell(), file));
      Controls.muted(SWT.NONE)
          .text(escapeMnemonics(String.valueOf(file.getParent())))
          .layoutData(Controls.stretching().create())
          .create(recent);
    }
    Controls.reflow(page);
  }

  /** The action comes after the click is over, because it may close this page. */
  private static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + escapeMnemonics(text).replace('<', '‹') + "</a>");
    link.addListener(SWT.Selection, event -> link.getDisplay().asyncExec(action));
    return link;
  }
}
