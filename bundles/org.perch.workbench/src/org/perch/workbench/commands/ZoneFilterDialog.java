package org.perch.workbench.commands;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.perch.geometry.Zone;
import org.perch.io.zones.ImportedZones;
import org.perch.io.zones.ZoneFilter;
import org.perch.scenario.Airspace;
import org.perch.scenario.findings.Finding;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.look.Advice;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FormDialog;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.ValueList;

/** Asks which zones count, by one of their properties, and says beforehand what that leaves. */
final class ZoneFilterDialog extends FormDialog {
  private static final String NUMBER = "Number";
  private static final List<String> TESTS =
      List.of("is one of", "is none of", "is below", "is at most", "is at least", "is above");
  private static final List<String> OPERATORS = List.of("=", "!=", "<", "<=", ">=", ">");

  private final Airspace airspace;
  private List<Zone> zones;
  private boolean narrows;
  private Combo property;
  private Combo test;
  private ValueList values;
  private Text number;
  private Text outcome;

  ZoneFilterDialog(Shell parent, Airspace airspace) {
    super(
        parent,
        "Choose Zones by Property",
        "The other zones are switched off, and stay in the scenario.",
        "Switch Off the Others");
    this.airspace = airspace;
    zones = airspace.zones();
  }

  /** All zones, switched as was chosen. */
  List<Zone> zones() {
    return zones;
  }

  @Override
  @Initializer
  protected void fill(Composite form) {
    WidgetFactory.label(SWT.NONE).text("A zone counts if its").create(form);
    Composite row = new Composite(form, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    property =
        Controls.choice(
            row,
            List.copyOf(ZoneFilter.properties(airspace.zones())),
            index -> {
              listValues();
              validate();
            });
    property.select(0);
    test = Controls.choice(row, TESTS, index -> validate());
    test.select(0);
    values = new ValueList(form, ticked -> validate());
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(40, convertHeightInCharsToPixels(9))
        .applyTo(values.control());
    number = field(form, NUMBER, "", "Heights are in metres");
    number.setEnabled(false);
    listValues();
    if (airspace.active().size() < airspace.zones().size()) {
      Controls.check(
          form,
          "Leave off the zones that are off already",
          ticked -> {
            narrows = ticked;
            validate();
          });
    }
    outcome = Controls.across(new Text(form, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    ((GridData) outcome.getLayoutData()).heightHint = 5 * outcome.getLineHeight();
  }

  @Override
  protected void read() {
    String operator = OPERATORS.get(test.getSelectionIndex());
    boolean lists = operator.equals("=") || operator.equals("!=");
    values.control().setEnabled(lists);
    number.setEnabled(!lists);
    outcome.setText("");
    String value = lists ? String.join(",", values.ticked()) : typed(NUMBER);
    if (value.isEmpty()) {
      throw new IllegalArgumentException(lists ? "Tick one value or several." : "Type a number.");
    }
    ImportedZones switched =
        ZoneFilter.switchOff(airspace, List.of(property.getText() + operator + value));
    if (switched.hasErrors()) {
      throw new IllegalArgumentException(Messages.of(switched.findings()));
    }
    zones =
        IntStream.range(0, airspace.zones().size())
            .mapToObj(
                row ->
                    narrows && airspace.zones().get(row).off()
                        ? airspace.zones().get(row)
                        : switched.zones().get(row))
            .toList();
    outcome.setText(
        Figures.grouped(airspace.withZones(zones).active().size())
            + " of "
            + Phrases.count(zones.size(), "zone")
            + " will count."
            + switched.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(finding -> "\n" + Advice.forWindow(finding.message()))
                .collect(Collectors.joining()));
  }

  private void listValues() {
    Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Zone zone : airspace.zones()) {
      ZoneFilter.values(List.of(zone), property.getText())
          .forEach(value -> counts.merge(value, 1, Integer::sum));
    }
    values.show(counts);
  }
}
