package org.perch.e2e.robot;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** What a user sees: the visible controls of the window in front. */
final class Screen {
  private static final int MOST_ROWS = 200;

  final Shell shell;

  Screen(Display display) {
    shell =
        Stream.of(display.getShells())
            .filter(open -> open.isVisible() && (open.getStyle() & SWT.TITLE) != 0)
            .reduce((front, other) -> depth(other) >= depth(front) ? other : front)
            .orElseThrow();
  }

  /** Text without the marks for shortcuts and links. */
  static String plain(String text) {
    return text.replaceAll("&(.)|</?a>|\t.*", "$1");
  }

  <T extends Control> Stream<T> all(Class<T> type) {
    return within(shell).filter(type::isInstance).map(type::cast);
  }

  <T extends Control> T find(Class<T> type, String description, Predicate<T> test) {
    return all(type)
        .filter(Control::isEnabled)
        .filter(test)
        .findFirst()
        .orElseThrow(
            () -> new NoSuchElementException("no " + description + " in " + shell.getText()));
  }

  /** A control by its own name, or by the label before it. */
  Control named(String name) {
    return find(
        Control.class,
        name,
        control -> {
          List<Control> siblings =
              control.getParent() == null ? List.of() : List.of(control.getParent().getChildren());
          int index = siblings.indexOf(control);
          return name.equals(control.getData("name"))
              || (index > 0
                  && siblings.get(index - 1) instanceof Label label
                  && name.equals(label.getText())
                  && !(control instanceof Label));
        });
  }

  Table table(String name) {
    return find(Table.class, "table " + name, table -> name.equals(table.getData("name")));
  }

  /** The title and all the words, with a bar between controls. */
  String text() {
    return all(Control.class)
        .map(Screen::words)
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining("|", "|", "|"));
  }

  /** A line for each row, with an arrow before the selected ones. */
  String rows(String name) {
    Table table = table(name);
    return IntStream.range(0, Math.min(MOST_ROWS, table.getItemCount()))
        .mapToObj(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(table.getItem(row)::getText)
                    .collect(Collectors.joining("|", table.isSelected(row) ? ">" : "", "\n")))
        .collect(Collectors.joining());
  }

  /**
   * The labels and buttons that have less room than their words need, and likewise the selected
   * message of Problems, unless a label has it whole.
   */
  String clipped() {
    Stream<String> labels =
        all(Control.class)
            .filter(control -> control instanceof Label || control instanceof Button)
            .filter(
                control ->
                    !words(control).isEmpty()
                        && control.getData("name") == null
                        && isClipped(control))
            .map(Screen::words);
    Stream<String> messages =
        all(Table.class)
            .filter(table -> "Problems".equals(table.getData("name")))
            .flatMap(table -> Stream.of(table.getSelection()))
            .filter(Screen::isClipped)
            .map(TableItem::getText)
            .filter(text -> all(Label.class).map(Screen::words).noneMatch(text::equals));
    return Stream.concat(labels, messages).collect(Collectors.joining("\n"));
  }

  /** The lines of a table that can be seen from top to bottom. */
  List<Integer> inSight(String name) {
    Table table = table(name);
    return IntStream.range(0, Math.min(MOST_ROWS, table.getItemCount()))
        .filter(
            line -> {
              int top = table.getItem(line).getBounds().y;
              int bottom = top + table.getItem(line).getBounds().height;
              return top >= 0 && bottom <= table.getClientArea().height;
            })
        .boxed()
        .toList();
  }

  private static boolean isClipped(Control control) {
    Point size = control.getSize();
    return control instanceof Label && (control.getStyle() & SWT.WRAP) != 0
        ? control.computeSize(size.x, SWT.DEFAULT).y > size.y
        : control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > size.x;
  }

  private static boolean isClipped(TableItem line) {
    TextLayout layout = new TextLayout(line.getDisplay());
    layout.setFont(line.getParent().getFont());
    layout.setText(line.getText());
    layout.setWidth(line.getParent().getClientArea().width);
    int needed = layout.getBounds().height;
    layout.dispose();
    return needed > line.getBounds().height;
  }

  String clipboard() {
    Clipboard clipboard = new Clipboard(shell.getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    return text;
  }

  static String words(Control control) {
    if (control instanceof CTabFolder tabs) {
      return Stream.of(tabs.getItems())
          .map(tab -> "[" + plain(tab.getText()) + "]")
          .collect(Collectors.joining());
    } else if (control instanceof Shell window) {
      return window.getText().strip();
    } else if (control instanceof Text text) {
      return text.getText();
    } else if (control instanceof Combo combo) {
      return combo.getText();
    } else if (control instanceof Label label) {
      return plain(label.getText());
    } else if (control instanceof Link link) {
      return plain(link.getText());
    }
    return control instanceof Button button ? plain(button.getText()) : "";
  }

  private static int depth(Control control) {
    return control == null ? 0 : 1 + depth(control.getParent());
  }

  private static Stream<Control> within(Control control) {
    if (!control.getVisible()) {
      return Stream.empty();
    }
    Stream<Control> children =
        control instanceof Composite box
            ? Stream.of(box.getChildren()).flatMap(Screen::within)
            : Stream.empty();
    return Stream.concat(Stream.of(control), children);
  }
}
