package org.perch.workbench.settings;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.perch.workbench.widgets.Controls;

/** A section of the form that is out of the way until its heading is clicked. */
final class Fold {
  private final String title;
  private final Link heading;
  private final Composite rows;
  private boolean open;

  Fold(Composite page, String title) {
    this.title = title;
    heading = Controls.across(new Link(page, SWT.NONE));
    ((GridData) heading.getLayoutData()).verticalIndent = 4;
    rows = Controls.columns(page, 2);
    heading.addListener(
        SWT.Selection,
        event -> {
          setOpen(!open);
          Controls.reflow(page);
          if (open && page.getParent() instanceof ScrolledComposite scroller) {
            scroller.showControl(rows);
            scroller.showControl(heading);
          }
        });
    setOpen(false);
  }

  /** Its grid of two columns. */
  Composite rows() {
    return rows;
  }

  void setOpen(boolean value) {
    open = value;
    heading.setText("<a>" + title + "</a> " + (open ? "▾" : "▸"));
    Controls.show(rows, open);
  }
}
