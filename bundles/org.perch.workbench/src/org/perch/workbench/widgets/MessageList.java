package org.perch.workbench.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * A list of messages, each wrapped onto as many lines as it needs. SWT's own cells cut a long text
 * off. Its tables give all rows one height, which cannot be changed once it has been measured, so
 * the table is made anew when another height is due.
 */
public final class MessageList {
  private static final int PAD = 4;
  private static final int ICON = 16 + 2 * PAD;
  private static final int SCROLL_BAR = 24;
  private static final int LEAST_WIDTH = 200;
  private static final int MOST_MEASURED = 100;

  private final Composite holder;
  private final String name;
  private final Consumer<RowViewer> setUp;
  private final TextLayout layout;
  private RowViewer grid;
  private List<String> messages = List.of();
  private List<String> longest = List.of();
  private String filter = "";
  private int rowHeight;

  /** Adds it to a grid. Each of its tables is given its icons and listeners by {@code setUp}. */
  public MessageList(Composite parent, String name, Consumer<RowViewer> setUp) {
    this.name = name;
    this.setUp = setUp;
    holder = Controls.filling(Controls.columns(parent, 1));
    layout = new TextLayout(holder.getDisplay());
    holder.addListener(SWT.Dispose, event -> layout.dispose());
    grid = makeTable();
    holder.addListener(SWT.Resize, event -> fit());
  }

  public Control control() {
    return holder;
  }

  /** The table of the moment. */
  public RowViewer grid() {
    return grid;
  }

  public void show(List<String> all) {
    messages = all;
    longest =
        all.stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(MOST_MEASURED)
            .toList();
    fill();
    fit();
  }

  /** Keeps the messages in which every word occurs. */
  public void filter(String words) {
    filter = words;
    grid.filter(words);
  }

  private RowViewer makeTable() {
    RowViewer made = new RowViewer(holder, name, SWT.MULTI);
    Table table = made.getTable();
    table.setBounds(holder.getClientArea());
    table.setHeaderVisible(false);
    table.setToolTipText("");
    table.addListener(SWT.MeasureItem, event -> event.height = Math.max(event.height, rowHeight));
    table.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
    table.addListener(SWT.PaintItem, this::paint);
    setUp.accept(made);
    return made;
  }

  private void fill() {
    grid.show(List.of(Column.ofText(name, 0, messages::get)), messages.size());
  }

  private void fit() {
    int due = longest.stream().mapToInt(this::wrap).max().orElse(0) + 2 * PAD;
    if (due != rowHeight) {
      rowHeight = due;
      boolean focused = grid.getTable().isFocusControl();
      int[] selected = grid.selected().toArray();
      Table old = grid.getTable();
      grid = makeTable();
      old.dispose();
      fill();
      grid.filter(filter);
      holder.layout();
      grid.select(IntStream.of(selected));
      if (focused) {
        grid.getTable().setFocus();
      }
    }
    if (grid.getTable().getColumnCount() > 0) {
      grid.getTable().getColumn(0).setWidth(width());
    }
  }

  private int width() {
    return Math.max(LEAST_WIDTH, holder.getSize().x - SCROLL_BAR);
  }

  /** Lays a message out, and gives its height. */
  private int wrap(String message) {
    layout.setFont(holder.getFont());
    layout.setText(message);
    layout.setWidth(width() - ICON - PAD);
    return layout.getBounds().height;
  }

  private void paint(Event event) {
    if (event.index == 0 && event.item instanceof TableItem line) {
      int top = event.y + Math.max(0, event.height - wrap(line.getText(0))) / 2;
      int left = line.getBounds(0).x;
      if (line.getImage(0) != null) {
        event.gc.drawImage(line.getImage(0), left + PAD, top + 1);
      }
      layout.draw(event.gc, left + ICON, top);
    }
  }
}
