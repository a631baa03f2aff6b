package org.perch.workbench.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * A list of messages, each wrapped onto two lines. SWT's tables give all rows one height, so room
 * for the longest would leave few in sight. A longer message ends in an ellipsis, and the caller
 * shows it whole.
 */
public final class MessageList {
  private static final int LINES = 2;
  private static final int PAD = 2;
  private static final int ICON = 16 + 4 * PAD;
  private static final int SCROLL_BAR = 24;
  private static final int LEAST_WIDTH = 200;

  private final Composite holder;
  private final String name;
  private final TextLayout layout;
  private final RowViewer grid;

  /** Adds it to a grid. */
  public MessageList(Composite parent, String name) {
    this.name = name;
    holder = Controls.filling(Controls.columns(parent, 1));
    layout = new TextLayout(holder.getDisplay());
    holder.addListener(SWT.Dispose, event -> layout.dispose());
    grid = new RowViewer(holder, name, SWT.MULTI);
    Table table = grid.getTable();
    table.setHeaderVisible(false);
    table.setToolTipText("");
    table.addListener(SWT.MeasureItem, event -> event.height = Math.max(event.height, rowHeight()));
    table.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
    table.addListener(SWT.PaintItem, this::paint);
    holder.addListener(SWT.Resize, event -> fit());
  }

  public Control control() {
    return holder;
  }

  public RowViewer grid() {
    return grid;
  }

  public void show(List<String> messages) {
    grid.show(List.of(Column.ofText(name, 0, messages::get)), messages.size());
    fit();
  }

  /** Whether a row is too small for a message, as wide as the list now is. */
  public boolean cuts(String message) {
    wrap(message);
    return layout.getLineCount() > LINES;
  }

  private void fit() {
    if (grid.getTable().getColumnCount() > 0) {
      grid.getTable().getColumn(0).setWidth(width());
    }
  }

  private int width() {
    return Math.max(LEAST_WIDTH, holder.getSize().x - SCROLL_BAR);
  }

  private int rowHeight() {
    wrap("X");
    return LINES * layout.getBounds().height + 2 * PAD;
  }

  private void wrap(String message) {
    layout.setFont(holder.getFont());
    layout.setText(message);
    layout.setWidth(width() - ICON - PAD);
  }

  /** Lays out as many of a message's words as fit into a row. */
  private void shorten(String message) {
    String kept = cuts(message) ? message.substring(0, layout.getLineOffsets()[LINES]) : "";
    while (!kept.isEmpty() && cuts(kept.strip() + "…")) {
      int space = kept.lastIndexOf(' ');
      kept = kept.substring(0, space > 0 ? space : kept.length() - 1);
    }
  }

  private void paint(Event event) {
    if (event.index == 0 && event.item instanceof TableItem line) {
      int left = line.getBounds(0).x;
      shorten(line.getText(0));
      int top = event.y + Math.max(0, event.height - layout.getBounds().height) / 2;
      if (line.getImage(0) != null) {
        event.gc.drawImage(line.getImage(0), left + 2 * PAD, top + 1);
      }
      layout.draw(event.gc, left + ICON, top);
    }
  }
}
