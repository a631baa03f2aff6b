package org.perch.workbench.views;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.planning.outage.Outages;
import org.perch.presentation.Notation;
import org.perch.presentation.OutageWording;
import org.perch.presentation.listings.OutageListing;
import org.perch.presentation.listings.RerouteListing;
import org.perch.workbench.look.Icons;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.StudyView;

/** What the failure of each station and hub would do, worst first, and to whom. */
public final class OutagesView extends StudyView {
  private RowViewer sites;
  private RowViewer deliveries;
  private SashForm halves;
  private FilterBar bar;
  private int[] listed = new int[0];

  @Override
  @Initializer
  protected Control build(Composite parent) {
    bar = new FilterBar(parent, null);
    bar.action(
        "Export…",
        "Write the outages and their report",
        "export",
        () -> commands.run("exportOutages"));
    bar.action("End the test", "forbid", () -> commands.run("outages"));
    halves = Controls.filling(new SashForm(parent, SWT.HORIZONTAL));
    sites = new RowViewer(Controls.columns(halves, 1), "Outages", SWT.SINGLE);
    sites.onSelect(() -> sites.selected().forEach(this::selectSite));
    sites.onOpen(row -> commands.run("reveal"));
    deliveries = new RowViewer(Controls.columns(halves, 1), "Affected deliveries", SWT.MULTI);
    halves.setSashWidth(12);
    halves.setWeights(69, 31);
    return sites.getTable();
  }

  @Override
  protected String hint(Study study) {
    if (study.plans().shown().isEmpty()) {
      return "What if a station fails? Solve first, then test the plan's outages.";
    }
    if (!study.outages().isOn()) {
      return "What if a station fails? See who is cut off, and how the rest reroute.";
    }
    return study.outages().result().isEmpty() ? "Testing each station and hub…" : "";
  }

  @Override
  protected void buildOffer(Composite parent) {
    commands.button(parent, "Test Outages", "outages");
  }

  @Override
  protected void refresh(Study study) {
    ShownPlan shown = study.plans().shown().orElseThrow();
    Outages outages = study.outages().result().orElseThrow();
    Outages.Detail failure =
        study.outages().selected().orElse(new Outages.Detail(-1, List.of(), List.of()));
    if (differs(outages, failure)) {
      Notation notation = Notation.of(shown.scenario());
      OutageListing listing = new OutageListing(shown.scenario(), outages);
      listed = listing.rows();
      sites.show(listing, notation);
      sites.select(IntStream.range(0, listed.length).filter(row -> listed[row] == failure.site()));
      RerouteListing affected = new RerouteListing(shown.scenario(), shown.plan(), failure);
      deliveries.setIcons(row -> Icons.get(affected.isCutOff(row) ? "error" : "ok"));
      deliveries.show(affected, notation);
      halves.setMaximizedControl(affected.rows().length == 0 ? sites.getTable().getParent() : null);
      bar.say(OutageWording.verdict(outages, notation) + " Select a site to see whom it affects.");
    }
  }

  private void selectSite(int row) {
    study()
        .plans()
        .shown()
        .map(shown -> shown.selectionOf(study().scenario(), listed[row]))
        .ifPresent(study().document()::select);
  }
}
