package org.perch.workbench.widgets;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.LabelFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/**
 * The recipes for JFace's widget and layout factories that the forms share, and the themes' styles.
 * Eclipse Forms has such a toolkit, but it sets colours of its own, against the style sheets.
 */
public final class Controls {
  private static final String STYLE_CLASS = "org.eclipse.e4.ui.css.CssClassName";

  private static final String HELP = "org.perch.help";

  private Controls() {}

  /**
   * Gives a control words for the status line and for screen readers. A tooltip would cover the
   * work.
   */
  public static void explain(Control control, String help) {
    if (control.getData(HELP) == null) {
      control
          .getAccessible()
          .addAccessibleListener(
              AccessibleListener.getHelpAdapter(event -> event.result = help(control)));
    }
    control.setData(HELP, help);
  }

  /** What a control was given by {@link #explain}, or else nothing. */
  public static String help(Widget widget) {
    return widget.getData(HELP) instanceof String help ? help : "";
  }

  /** Gives a control a class of the style sheets. */
  public static <T extends Control> T styled(T control, String styleClass) {
    control.setData(STYLE_CLASS, styleClass);
    return control;
  }

  /** A container with columns, which fills the width of its parent's row. */
  public static Composite columns(Composite parent, int count) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(count).spacing(8, 6).applyTo(box);
    if (parent.getLayout() instanceof GridLayout) {
      across(box);
    }
    return box;
  }

  /** Lets a control fill a whole row of its parent's grid. */
  public static <T extends Control> T across(T control) {
    int columns = ((GridLayout) control.getParent().getLayout()).numColumns;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Lets a control take all the room that is left in its parent's grid. */
  public static <T extends Control> T filling(T control) {
    int columns = ((GridLayout) control.getParent().getLayout()).numColumns;
    GridDataFactory.fillDefaults().grab(true, true).span(columns, 1).hint(40, 40).applyTo(control);
    return control;
  }

  /** Layout data for a control that takes the width that is left in its row. */
  public static GridDataFactory stretching() {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT);
  }

  /** Gives a form's field the one width that all have, so that no label moves it. */
  public static <T extends Control> T field(T control) {
    GC gc = new GC(control);
    int width = gc.textExtent("0".repeat(control instanceof Text ? 9 : 11)).x;
    gc.dispose();
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(control);
    return control;
  }

  /** A factory of labels that step back. */
  public static LabelFactory muted(int style) {
    return WidgetFactory.label(style).data(STYLE_CLASS, "muted");
  }

  /** A paragraph in a row of its own. */
  public static Label paragraph(Composite parent, String text) {
    return across(WidgetFactory.label(SWT.WRAP).text(escapeMnemonics(text)).create(parent));
  }

  /** A paragraph that steps back. */
  public static Label note(Composite parent, String text) {
    return styled(paragraph(parent, text), "muted");
  }

  /** A bold paragraph, so many points larger than the rest. */
  public static Label heading(Composite parent, String text, int larger) {
    Label label = styled(paragraph(parent, text), "heading");
    label.setFont(bold(label, larger));
    ((GridData) label.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 10 : 0;
    return label;
  }

  /** A control's font in bold, which lives as long as the control. */
  public static Font bold(Control control, int larger) {
    FontDescriptor bold =
        FontDescriptor.createFrom(control.getFont()).setStyle(SWT.BOLD).increaseHeight(larger);
    return JFaceResources.managerFor(control).create(bold);
  }

  /** A check box in a row of its own. */
  public static Button check(Composite parent, String text, Consumer<Boolean> action) {
    return across(
        WidgetFactory.button(SWT.CHECK | SWT.WRAP)
            .text(text)
            .onSelect(event -> action.accept(((Button) event.widget).getSelection()))
            .create(parent));
  }

  /** A list to choose from, which fills its cell and does not change when the page is scrolled. */
  public static Combo choice(Composite parent, List<String> items, IntConsumer action) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> action.accept(combo.getSelectionIndex()));
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  /** A labelled line of text in a grid. */
  public static Text text(Composite parent, String label, String value) {
    WidgetFactory.label(SWT.NONE).text(label).create(parent);
    return WidgetFactory.text(SWT.BORDER)
        .text(value)
        .layoutData(stretching().create())
        .create(parent);
  }

  /**
   * A page of two columns that scrolls where it is too tall. Call {@link #reflow} after a change.
   */
  public static Composite page(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    Composite page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).spacing(10, 6).applyTo(page);
    scroller.setContent(page);
    scroller.addListener(SWT.Resize, event -> reflow(page));
    return page;
  }

  /** Lays out the page that a control is on. */
  public static void reflow(Composite part) {
    if (part.getParent() instanceof ScrolledComposite scroller) {
      part.layout(true, true);
      scroller.setMinHeight(part.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    } else if (part instanceof Shell) {
      part.layout(true, true);
    } else {
      reflow(part.getParent());
    }
  }

  /** Shows a control in a grid, or takes it out. Returns whether that changed anything. */
  public static boolean show(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData cell = (GridData) control.getLayoutData();
    boolean changes = cell.exclude == shown;
    cell.exclude = !shown;
    control.setVisible(shown);
    return changes;
  }

  /** Disposes of a container's controls. */
  public static void empty(Composite box) {
    Stream.of(box.getChildren()).forEach(Control::dispose);
  }
}
