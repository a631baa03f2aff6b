package org.perch.e2e.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;

/** Works controls by sending them the events that a user would cause. */
final class Hands {
  private final Screen screen;

  Hands(Screen screen) {
    this.screen = screen;
  }

  /** Finds what an order is about, or throws if it is not there or disabled, and gives the deed. */
  Runnable prepare(String order, List<String> words) {
    String target = words.get(0);
    List<String> rest = words.subList(1, words.size());
    return switch (order) {
      case "menu" -> menu(screen.shell.getMenuBar(), words);
      case "popup" -> menu(screen.named(target).getMenu(), rest);
      case "click" ->
          click(
              screen.find(
                  Control.class,
                  target,
                  control ->
                      !(control instanceof Label)
                          && control != screen.shell
                          && Screen.words(control).startsWith(target)));
      case "press" ->
          send(
              screen
                  .all(ToolBar.class)
                  .flatMap(bar -> Stream.of(bar.getItems()))
                  .filter(
                      item ->
                          item.isEnabled()
                              && String.valueOf(item.getToolTipText()).startsWith(target))
                  .findFirst()
                  .orElseThrow(),
              SWT.Selection);
      case "type" -> type((Text) screen.named(target), rest.get(0));
      case "choose" ->
          choose(
              rest.isEmpty()
                  ? screen.find(Combo.class, target, combo -> combo.indexOf(target) >= 0)
                  : (Combo) screen.named(rest.get(0)),
              target);
      case "slide" -> slide(screen.find(Scale.class, "slider", any -> true), numbers(words));
      case "select" -> select(screen.table(target), numbers(rest));
      case "tick" -> tick(screen.table(target), rest.get(0));
      case "open" -> send(screen.table(target), SWT.DefaultSelection);
      case "sort" -> send(screen.table(target).getColumn(numbers(rest)[0]), SWT.Selection);
      case "cell" -> cell(screen.table(target), Integer.parseInt(rest.get(0)), rest.get(1));
      case "drag" -> drag(screen.named(target), numbers(rest));
      case "hover" ->
          () -> mouse(screen.named(target), SWT.MouseHover, numbers(rest)[0], numbers(rest)[1]);
      case "point" -> send(screen.named(target), SWT.MouseEnter);
      case "resize" ->
          () -> {
            screen.shell.setMaximized(false);
            screen.shell.setSize(numbers(words)[0], numbers(words)[1]);
          };
      case "key" -> key(screen.named(target), numbers(rest)[0], numbers(rest)[1]);
      case "copy" ->
          () ->
              new Clipboard(screen.shell.getDisplay())
                  .setContents(new Object[] {target}, new Transfer[] {TextTransfer.getInstance()});
      default -> throw new IllegalArgumentException(order);
    };
  }

  private Runnable menu(Menu top, List<String> path) {
    List<Menu> opened = new ArrayList<>();
    try {
      Menu menu = top;
      if ((top.getStyle() & SWT.POP_UP) != 0) {
        opened.add(top);
        top.notifyListeners(SWT.Show, new Event());
      }
      for (String name : path.subList(0, path.size() - 1)) {
        menu = item(menu, name).getMenu();
        opened.add(0, menu);
        menu.notifyListeners(SWT.Show, new Event());
      }
      MenuItem item = item(menu, path.get(path.size() - 1));
      return () -> {
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
      };
    } finally {
      opened.forEach(menu -> menu.notifyListeners(SWT.Hide, new Event()));
    }
  }

  private static MenuItem item(Menu menu, String name) {
    return Stream.of(menu.getItems())
        .filter(item -> item.getEnabled() && Screen.plain(item.getText()).startsWith(name))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException("no enabled menu item " + name));
  }

  static Runnable click(Control control) {
    return () -> {
      if (control instanceof Button button) {
        button.setSelection(!button.getSelection());
      }
      send(control, SWT.Selection).run();
    };
  }

  static Runnable type(Text text, String value) {
    return () -> {
      text.setText(value);
      send(text, SWT.DefaultSelection).run();
    };
  }

  static Runnable choose(Combo combo, String item) {
    return () -> {
      combo.select(combo.indexOf(item));
      send(combo, SWT.Selection).run();
    };
  }

  private static Runnable slide(Scale slider, int[] stops) {
    return () -> {
      for (int stop : stops) {
        slider.setSelection(stop);
        send(slider, SWT.Selection).run();
      }
      send(slider, SWT.MouseUp).run();
    };
  }

  static Runnable select(Table table, int[] rows) {
    for (int row : rows) {
      table.getItem(row);
    }
    return () -> {
      table.setSelection(rows);
      send(table, SWT.Selection).run();
    };
  }

  /** Ticks the line that starts with a text, or takes its tick away. */
  private static Runnable tick(Table table, String text) {
    TableItem line =
        Stream.of(table.getItems())
            .filter(item -> item.getText().startsWith(text))
            .findFirst()
            .orElseThrow();
    Event event = new Event();
    event.item = line;
    event.detail = SWT.CHECK;
    return () -> {
      line.setChecked(!line.getChecked());
      table.notifyListeners(SWT.Selection, event);
    };
  }

  /** Types into a column of the selected row. */
  private static Runnable cell(Table table, int column, String value) {
    table.getItem(table.getSelectionIndex());
    return () -> {
      for (int step = -table.getColumnCount(); step < column; step++) {
        key(table, step < 0 ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT, 0).run();
      }
      key(table, SWT.F2, 0).run();
      type((Text) table.getChildren()[0], value).run();
    };
  }

  /**
   * Presses at the first point, moves over the others and lets go. Points count from the middle.
   */
  static Runnable drag(Control control, int[] points) {
    return () -> {
      for (int at = 0; at < points.length; at += 2) {
        mouse(control, at == 0 ? SWT.MouseDown : SWT.MouseMove, points[at], points[at + 1]);
      }
      mouse(control, SWT.MouseUp, points[points.length - 2], points[points.length - 1]);
    };
  }

  private static void mouse(Control control, int type, int right, int down) {
    Event event = new Event();
    event.x = control.getSize().x / 2 + right;
    event.y = control.getSize().y / 2 + down;
    event.button = 1;
    event.count = 1;
    control.notifyListeners(type, event);
  }

  static Runnable key(Control control, int code, int withControlKey) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code < 128 ? (char) code : 0;
    event.stateMask = withControlKey * SWT.MOD1;
    return () -> control.notifyListeners(SWT.KeyDown, event);
  }

  static Runnable send(Widget widget, int type) {
    return () -> widget.notifyListeners(type, new Event());
  }

  private static int[] numbers(List<String> words) {
    return words.stream().mapToInt(Integer::parseInt).toArray();
  }
}
