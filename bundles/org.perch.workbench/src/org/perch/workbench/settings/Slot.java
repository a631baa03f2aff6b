package org.perch.workbench.settings;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.perch.workbench.widgets.Controls;

/**
 * Room for one of several sets of rows. It is as tall as the tallest, so nothing under it moves.
 */
final class Slot {
  private final StackLayout stack = new StackLayout();
  private final Composite box;
  private final Map<Object, Composite> choices = new HashMap<>();

  Slot(Composite page) {
    box = Controls.across(new Composite(page, SWT.NONE));
    box.setLayout(stack);
  }

  /** The grid of two columns that is shown for a key. */
  Composite rows(Object key) {
    return choices.computeIfAbsent(key, any -> Controls.columns(box, 2));
  }

  void show(Object key) {
    stack.topControl = rows(key);
    box.layout();
  }
}
