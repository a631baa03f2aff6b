package org.perch.e2e.robot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Works the controls in sight at random, and answers file dialogs from within one folder. */
final class Pokes {
  /** None is so small a length that a grid or a solve would take long. */
  private static final List<String> TYPED =
      List.of("", "0", "7", "12", "30", "-1", "40%", "ari", "1e99", "a&b");

  private final Path folder;
  private final Random random;

  record Poke(String words, Runnable deed) {}

  Pokes(Path folder, long seed) {
    this.folder = folder;
    random = new Random(seed);
  }

  Poke next(Screen screen) {
    List<List<Poke>> kinds =
        Stream.of(Text.class, Table.class, Button.class, Combo.class, ToolBar.class, Control.class)
            .map(
                kind ->
                    screen
                        .all(kind)
                        .filter(Control::isEnabled)
                        .flatMap(control -> pokes(control, kind))
                        .toList())
            .filter(pokes -> !pokes.isEmpty())
            .toList();
    return any(any(kinds));
  }

  /** Mostly a file of the right kind. */
  Optional<Path> existing(List<String> extensions) {
    boolean careless = random.nextInt(5) == 0;
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> files =
          all.filter(Files::isRegularFile)
              .filter(file -> careless || extensions.stream().anyMatch(file.toString()::endsWith))
              .sorted()
              .toList();
      return files.isEmpty() ? Optional.empty() : Optional.of(any(files));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Path> target(String name) {
    return Optional.of(folder.resolve(name + random.nextInt(3)));
  }

  private Stream<Poke> pokes(Control control, Class<?> kind) {
    String name = control.getData("name") + " " + Screen.words(control);
    List<Poke> pokes = new ArrayList<>();
    if (kind == Control.class) {
      if ("Map".equals(control.getData("name"))) {
        int[] points = random.ints(2L + 2 * random.nextInt(3), -150, 150).toArray();
        pokes.add(new Poke("drag on the map", Hands.drag(control, points)));
      }
    } else if (control instanceof Text text && text.getEditable()) {
      String value = any(TYPED);
      pokes.add(new Poke("type " + value + " into " + name, Hands.type(text, value)));
    } else if (control instanceof Table table && table.getItemCount() > 0) {
      int[] rows =
          random
              .ints(
                  (table.getStyle() & SWT.MULTI) == 0 ? 1 : 1 + random.nextInt(2),
                  0,
                  table.getItemCount())
              .toArray();
      pokes.add(new Poke("select in " + name, Hands.select(table, rows)));
      pokes.add(
          new Poke("sort " + name, Hands.send(any(List.of(table.getColumns())), SWT.Selection)));
      pokes.add(new Poke("open in " + name, Hands.send(table, SWT.DefaultSelection)));
      pokes.add(new Poke("edit in " + name, Hands.key(table, SWT.F2, 0)));
    } else if (control instanceof Button && !name.contains("Open the Report")) {
      pokes.add(new Poke("click " + name, Hands.click(control)));
    } else if (control instanceof Combo combo && combo.getItemCount() > 0) {
      String item = any(List.of(combo.getItems()));
      pokes.add(new Poke("choose " + item, Hands.choose(combo, item)));
    } else if (control instanceof ToolBar bar && !(bar.getParent() instanceof CTabFolder)) {
      // An item with a model is a command, and the walk comes to those through the menus.
      for (ToolItem item : bar.getItems()) {
        if (item.isEnabled()
            && item.getToolTipText() != null
            && item.getData("modelElement") == null) {
          pokes.add(
              new Poke(
                  "press " + item.getToolTipText(),
                  () -> item.notifyListeners(SWT.Selection, new Event())));
        }
      }
    }
    return pokes.stream();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
