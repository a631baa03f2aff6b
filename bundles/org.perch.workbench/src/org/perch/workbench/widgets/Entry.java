package org.perch.workbench.widgets;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.perch.io.InputException;

/**
 * A labelled value that takes effect at Enter or when the focus leaves. One that is refused stays,
 * and the reason is told. Escape brings back the value that counts. JFace's data binding is made
 * for a mutable model, whereas each edit here yields a new scenario and a step to undo.
 */
public final class Entry {
  private static final String KEY = "org.perch.entry";

  private final Label label;
  private final Text text;
  private final Consumer<String> complaint;
  private final Taker taker;
  private String value = "";
  private boolean refused;

  /** Takes what was typed, or refuses it with a message for the user. */
  @FunctionalInterface
  public interface Taker {
    void take(String typed) throws InputException;
  }

  /**
   * Adds it to a grid of two columns.
   *
   * @param complaint tells of a refusal, out of the form's way; it is given an empty text
   *     afterwards
   */
  public Entry(
      Composite parent, String name, String help, Consumer<String> complaint, Taker taker) {
    this.taker = taker;
    this.complaint = complaint;
    text = Controls.text(parent, name, "");
    label = (Label) parent.getChildren()[parent.getChildren().length - 2];
    Controls.stretching().applyTo(label);
    Controls.field(text);
    enable(true, help);
    text.setData(KEY, this);
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            reset(value);
          }
        });
  }

  /** Lets what is being typed take effect before a command runs. Returns false if it is refused. */
  public static boolean commitFocused(Display display) {
    Control focus = display.getFocusControl();
    if (focus instanceof Text && focus.getParent() instanceof Table) {
      focus.notifyListeners(SWT.DefaultSelection, new Event());
      return true;
    }
    return focus == null || !(focus.getData(KEY) instanceof Entry entry) || entry.commit();
  }

  /** Drops what was typed and refused anywhere in a form. */
  public static void dropTyped(Control control) {
    if (control.getData(KEY) instanceof Entry entry) {
      entry.reset(entry.value);
    } else if (control instanceof Composite box) {
      Stream.of(box.getChildren()).forEach(Entry::dropTyped);
    }
  }

  /** Shows the value that counts, if it is a new one. */
  public void set(String current) {
    if (!current.equals(value)) {
      reset(current);
    }
  }

  private void reset(String current) {
    value = current;
    text.setText(current);
    complain("");
  }

  /** Renames it, and says what an empty value means. */
  public void describe(String name, String whenEmpty) {
    label.setText(name);
    text.setMessage(whenEmpty);
  }

  /** Lets it be typed into or not. The help says what it is for, or why not. */
  public void enable(boolean enabled, String help) {
    text.setEnabled(enabled);
    Controls.explain(label, help);
    Controls.explain(text, help);
  }

  /** Gives it the keyboard, so that typing replaces its value. */
  public void focus() {
    text.setFocus();
    text.selectAll();
  }

  /** Gives the field all the width that the label leaves, for words. */
  public void widen() {
    GridDataFactory.swtDefaults().applyTo(label);
    Controls.stretching().applyTo(text);
  }

  private boolean commit() {
    String typed = text.getText();
    try {
      if (!typed.equals(value)) {
        taker.take(typed.strip());
        value = typed;
      }
      complain("");
      return true;
    } catch (InputException | IllegalArgumentException refusal) {
      complain(Messages.of(refusal));
      return false;
    }
  }

  private void complain(String message) {
    if (!text.isDisposed() && (refused || !message.isEmpty())) {
      refused = !message.isEmpty();
      String name = label.getText().replaceAll(" \\(.*", "");
      complaint.accept(!refused || message.startsWith(name) ? message : name + ": " + message);
    }
  }
}
