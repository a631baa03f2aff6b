package org.perch.workbench.widgets;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.perch.workbench.look.Icons;

/** The row above a table: a filter if it has one, a line of text, and small buttons. */
public final class FilterBar {
  private final @Nullable Text filter;
  private final Label summary;
  private final ToolBar tools;
  private boolean clearing;

  /** Adds it to a grid. Without a listener for the words it has no filter. */
  public FilterBar(Composite parent, @Nullable Consumer<String> onFilter) {
    Composite row = Controls.across(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .numColumns(onFilter == null ? 2 : 3)
        .margins(8, 3)
        .spacing(10, 0)
        .applyTo(row);
    if (onFilter == null) {
      filter = null;
    } else {
      filter =
          WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)
              .message("Filter")
              .data("name", "Filter")
              .layoutData(new GridData(200, SWT.DEFAULT))
              .onModify(
                  event -> {
                    if (!clearing) {
                      onFilter.accept(((Text) event.widget).getText());
                    }
                  })
              .create(row);
    }
    summary = Controls.muted(SWT.NONE).layoutData(Controls.stretching().create()).create(row);
    tools = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
  }

  /** Adds a list to choose from, before the text. */
  public Combo choice(String name, IntConsumer action) {
    Composite row = summary.getParent();
    ((GridLayout) row.getLayout()).numColumns++;
    Combo combo = Controls.choice(row, List.of(), action);
    combo.setData("name", name);
    combo.setLayoutData(new GridData(130, SWT.DEFAULT));
    combo.moveAbove(summary);
    return combo;
  }

  /** Adds a button that shows its icon alone. */
  public ToolItem action(String tip, String icon, Runnable action) {
    ToolItem item = new ToolItem(tools, SWT.PUSH);
    item.setToolTipText(tip);
    item.setImage(Icons.get(icon));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Adds a button with words. */
  public ToolItem action(String text, String tip, String icon, Runnable action) {
    ToolItem item = action(tip, icon, action);
    item.setText(text);
    new ToolItem(tools, SWT.SEPARATOR);
    return item;
  }

  public void say(String text) {
    summary.setText(escapeMnemonics(text));
    summary.setToolTipText(
        summary.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > summary.getSize().x
            ? summary.getText()
            : null);
  }

  /** Empties the filter, without telling its listener. */
  public void clear() {
    if (filter != null) {
      clearing = true;
      filter.setText("");
      clearing = false;
    }
  }
}
