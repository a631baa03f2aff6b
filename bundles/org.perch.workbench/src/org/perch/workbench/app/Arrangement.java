package org.perch.workbench.app;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/**
 * Remembers and resets the layout of the window, as a line of words: the window's bounds, then a
 * tree such as {@code row 1 tabs 20 settings end editors 80 end end}. A view that the line does not
 * name, as a newer release may bring, joins the last tabs.
 */
public final class Arrangement {
  static final String EDITORS = "editors";
  private static final String VIEW = "View";
  private static final String END = "end";

  private final MWindow window;
  private final EModelService models;
  private final String usual;
  private boolean mapOnly;

  /** A part of the tree, with its share of its parent, and its children or else its views. */
  private record Node(String kind, int weight, List<Node> children, List<String> views) {
    Stream<Node> all() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
    }
  }

  Arrangement(MWindow window, EModelService models) {
    this.window = window;
    this.models = models;
    usual = describe(window.getChildren().get(0));
  }

  public boolean isMapOnly() {
    return mapOnly;
  }

  /** Hides all but the maps, or brings the views back. */
  public void setMapOnly(boolean value) {
    mapOnly = value;
    for (MPartStack stack : models.findElements(window, null, MPartStack.class)) {
      if (!EDITORS.equals(stack.getElementId())
          && stack.getChildren().stream().allMatch(part -> part.getTags().contains(VIEW))) {
        stack.setVisible(!value);
      }
    }
  }

  /** Puts every view where it was at the first start. */
  public void reset() {
    setMapOnly(false);
    apply(parse(List.of(usual.split(" ")).iterator()));
  }

  String describe() {
    Shell shell = (Shell) window.getWidget();
    return window.getX()
        + " "
        + window.getY()
        + " "
        + window.getWidth()
        + " "
        + window.getHeight()
        + " "
        + shell.getMaximized()
        + " "
        + describe(window.getChildren().get(0));
  }

  /** Applies a remembered layout before the window opens. One that makes no sense is ignored. */
  void restore(String layout, Rectangle screen) {
    Rectangle bounds =
        new Rectangle(
            screen.x,
            screen.y,
            Math.min(window.getWidth(), screen.width),
            Math.min(window.getHeight(), screen.height));
    bounds.x += (screen.width - bounds.width) / 2;
    bounds.y += (screen.height - bounds.height) / 2;
    try {
      Iterator<String> words = List.of(layout.split(" ")).iterator();
      Rectangle saved = new Rectangle(number(words), number(words), number(words), number(words));
      boolean maximised = Boolean.parseBoolean(words.next());
      Node root = parse(words);
      if (root.all().filter(node -> node.kind().equals(EDITORS)).count() == 1) {
        apply(root);
        bounds = saved;
        if (maximised) {
          window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
        }
      }
    } catch (NumberFormatException | NoSuchElementException noneOrDamaged) {
      place(bounds);
      return;
    }
    place(bounds);
  }

  private void place(Rectangle bounds) {
    window.setX(bounds.x);
    window.setY(bounds.y);
    window.setWidth(bounds.width);
    window.setHeight(bounds.height);
  }

  private static String describe(MUIElement element) {
    String weight =
        String.valueOf(element.getContainerData()).matches("\\d{1,9}")
            ? element.getContainerData()
            : "5000";
    if (element instanceof MPartSashContainer sash) {
      String children =
          sash.getChildren().stream().map(Arrangement::describe).collect(Collectors.joining());
      return children.isEmpty()
          ? ""
          : (sash.isHorizontal() ? "row " : "column ") + weight + " " + children + END + " ";
    }
    if (!(element instanceof MPartStack stack)) {
      return "";
    }
    String views =
        stack.getChildren().stream()
            .filter(part -> part.getTags().contains(VIEW))
            .map(
                part ->
                    (part.equals(stack.getSelectedElement()) ? "*" : "")
                        + part.getElementId()
                        + " ")
            .collect(Collectors.joining());
    boolean editors = EDITORS.equals(stack.getElementId());
    return views.isEmpty() && !editors
        ? ""
        : (editors ? EDITORS : "tabs") + " " + weight + " " + views + END + " ";
  }

  private static int number(Iterator<String> words) {
    return Integer.parseInt(words.next());
  }

  private static Node parse(Iterator<String> words) {
    return parse(words.next(), words);
  }

  private static Node parse(String kind, Iterator<String> words) {
    Node node = new Node(kind, number(words), new ArrayList<>(), new ArrayList<>());
    for (String word = words.next(); !word.equals(END); word = words.next()) {
      if (kind.equals("row") || kind.equals("column")) {
        node.children().add(parse(word, words));
      } else {
        node.views().add(word);
      }
    }
    return node;
  }

  /**
   * Builds the new tree beside the old one, moves the parts over as they are, and drops the old.
   */
  private void apply(Node root) {
    List<MPart> parts = new ArrayList<>(models.findElements(window, null, MPart.class));
    List<MUIElement> old = new ArrayList<>(window.getChildren());
    old.addAll(window.getWindows());
    MPartStack oldEditors = (MPartStack) models.find(EDITORS, window);
    MStackElement inFront = oldEditors.getSelectedElement();
    oldEditors.setElementId("");
    Map<MPartStack, Node> stacks = new LinkedHashMap<>();
    window.getChildren().add(0, (MWindowElement) build(root, stacks));
    stacks.forEach(
        (stack, node) -> {
          for (String view : node.views()) {
            parts.stream()
                .filter(part -> view.replace("*", "").equals(part.getElementId()))
                .findFirst()
                .ifPresent(
                    part -> {
                      parts.remove(part);
                      stack.getChildren().add(part);
                      if (view.startsWith("*") || stack.getSelectedElement() == null) {
                        stack.setSelectedElement(part);
                      }
                    });
          }
        });
    MPartStack editors = (MPartStack) models.find(EDITORS, window);
    MPartStack last = List.copyOf(stacks.keySet()).get(stacks.size() - 1);
    parts.forEach(part -> (part.getTags().contains(VIEW) ? last : editors).getChildren().add(part));
    if (inFront != null && editors.getChildren().contains(inFront)) {
      editors.setSelectedElement(inFront);
    }
    old.forEach(element -> element.setToBeRendered(false));
    window.getChildren().removeAll(old);
    window.getWindows().clear();
  }

  private MPartSashContainerElement build(Node node, Map<MPartStack, Node> stacks) {
    MPartSashContainerElement element;
    if (node.children().isEmpty()) {
      MPartStack stack = models.createModelElement(MPartStack.class);
      if (node.kind().equals(EDITORS)) {
        stack.setElementId(EDITORS);
        stack
            .getTags()
            .addAll(List.of(IPresentationEngine.NO_AUTO_COLLAPSE, IPresentationEngine.NO_MOVE));
      }
      stacks.put(stack, node);
      element = stack;
    } else {
      MPartSashContainer sash = models.createModelElement(MPartSashContainer.class);
      sash.setHorizontal(node.kind().equals("row"));
      node.children().forEach(child -> sash.getChildren().add(build(child, stacks)));
      element = sash;
    }
    element.setContainerData(Integer.toString(node.weight()));
    return element;
  }
}
