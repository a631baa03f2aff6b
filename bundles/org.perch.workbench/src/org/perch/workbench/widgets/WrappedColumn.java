package org.perch.workbench.widgets;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * Lets a table's first column take the width that the others leave, and wraps its text onto as many
 * lines as it needs. SWT's own cells cut a long text off.
 */
public final class WrappedColumn {
  private static final int PAD = 4;
  private static final int ICON = 16 + 2 * PAD;
  private static final int LEAST_WIDTH = 200;

  private final Table table;
  private final TextLayout layout;

  public WrappedColumn(Table table) {
    this.table = table;
    layout = new TextLayout(table.getDisplay());
    table.addListener(SWT.Dispose, event -> layout.dispose());
    table.addListener(SWT.Resize, event -> fit());
    table.addListener(
        SWT.MeasureItem, event -> event.height = Math.max(event.height, height(event) + 2 * PAD));
    table.addListener(
        SWT.EraseItem, event -> event.detail &= event.index == 0 ? ~SWT.FOREGROUND : ~0);
    table.addListener(SWT.PaintItem, this::paint);
  }

  /** Call it once the table has its columns. */
  public void fit() {
    if (table.getColumnCount() > 0) {
      int others = Stream.of(table.getColumns()).skip(1).mapToInt(TableColumn::getWidth).sum();
      table.getColumn(0).setWidth(Math.max(LEAST_WIDTH, table.getSize().x - others - ICON));
    }
  }

  private int height(Event event) {
    layout.setFont(table.getFont());
    layout.setText(((TableItem) event.item).getText(0));
    layout.setWidth(Math.max(LEAST_WIDTH, table.getColumn(0).getWidth()) - ICON - 2 * PAD);
    return layout.getBounds().height;
  }

  private void paint(Event event) {
    if (event.index == 0) {
      int top = event.y + Math.max(0, event.height - height(event)) / 2;
      Image icon = ((TableItem) event.item).getImage(0);
      int left = ((TableItem) event.item).getBounds(0).x;
      if (icon != null) {
        event.gc.drawImage(icon, left + PAD, top + 1);
      }
      layout.draw(event.gc, left + ICON, top);
    }
  }
}
