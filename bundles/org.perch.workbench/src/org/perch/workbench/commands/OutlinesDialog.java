package org.perch.workbench.commands;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.perch.io.outlines.OutlineFile;
import org.perch.scenario.Outline;
import org.perch.text.Phrases;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FormDialog;

/** Asks which property names the outlines of a file, and shows the names that it gives. */
final class OutlinesDialog extends FormDialog {
  private static final int PREVIEW_LINES = 3;

  private final OutlineFile file;
  private final int replaced;
  private @Nullable String property;

  OutlinesDialog(Shell parent, OutlineFile file, int replaced) {
    super(
        parent,
        "Import Outlines",
        "Areas such as districts. They are drawn, and each plan's coverage is given for them.",
        "Import");
    this.file = file;
    this.replaced = replaced;
  }

  /** The chosen property; null where the file has none. */
  @Nullable String property() {
    return property;
  }

  @Override
  protected void fill(Composite form) {
    List<String> properties = file.properties();
    WidgetFactory.label(SWT.NONE).text("Named by").create(form);
    Combo choice = Controls.choice(form, properties, index -> property = properties.get(index));
    choice.setEnabled(!properties.isEmpty());
    choice.select(0);
    property = properties.isEmpty() ? null : properties.get(0);
    Label preview = Controls.paragraph(form, "");
    ((GridData) preview.getLayoutData()).heightHint = convertHeightInCharsToPixels(PREVIEW_LINES);
    choice.addListener(SWT.Selection, event -> show(preview));
    show(preview);
    Controls.note(
        form,
        "Features with the same name become one outline."
            + (replaced > 0
                ? " The scenario's " + Phrases.count(replaced, "outline") + " will be replaced."
                : ""));
  }

  private void show(Label preview) {
    List<String> names =
        file.outlines(Objects.toString(property, "")).stream().map(Outline::name).toList();
    preview.setText(
        LegacyActionTools.escapeMnemonics(
            Phrases.count(names.size(), "outline") + ": " + Phrases.some(names)));
  }

  @Override
  protected void read() {
    // Every choice in the list is acceptable.
  }
}
