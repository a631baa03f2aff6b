package org.perch.workbench.commands;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.perch.workbench.state.Folders;
import org.perch.workbench.widgets.Controls;

/** Shows the log, so that it can be read and copied into a report of a fault. */
final class LogDialog extends Dialog {
  private final String log;

  LogDialog(Shell parent, String log) {
    super(parent);
    this.log = log;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Log");
    Composite area = (Composite) super.createDialogArea(parent);
    int width = convertWidthInCharsToPixels(120);
    Label note =
        Controls.note(
            area, "Faults are noted in " + Folders.log() + ". Send it with a report of one.");
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(note);
    Text text =
        new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    text.setText(log.isBlank() ? "Nothing has gone wrong." : log);
    text.setSelection(text.getCharCount());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(24))
        .applyTo(text);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true);
  }
}
