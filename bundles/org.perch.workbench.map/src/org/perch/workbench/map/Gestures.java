package org.perch.workbench.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.presentation.symbols.Ink;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.Theme;
import org.perch.workbench.map.render.Viewport;
import org.perch.workbench.map.scene.PlaceSelection;

/** What pressing, dragging and clicking do with each tool, whether by mouse or by keyboard. */
final class Gestures {
  private static final int SLACK = 4;
  private static final int CROWD = 400;

  private final MapCanvas map;
  private final MapListener listener;
  private final Reshaping reshaping;
  private final List<Point> corners = new ArrayList<>();
  private @Nullable Press press;
  private Reshaping.@Nullable Grip grip;
  private boolean dragged;
  private int pointerX;
  private int pointerY;
  private boolean crosshair;

  private enum Kind {
    PAN,
    MOVE,
    BOX,
    CORNER
  }

  /** The start of a click or a drag, with the view and the scenario as they were then. */
  private record Press(
      Kind kind,
      int x,
      int y,
      boolean adding,
      Viewport view,
      Scenario scenario,
      PlaceSelection moved) {}

  Gestures(MapCanvas map, Reshaping reshaping) {
    this.reshaping = reshaping;
    this.map = map;
    this.listener = map.listener;
  }

  /** Starts a drag of the view, whatever the tool. */
  void grab(int x, int y) {
    press =
        new Press(Kind.PAN, x, y, false, map.view(), map.content().scenario(), PlaceSelection.NONE);
    dragged = true;
  }

  void press(int x, int y, boolean shift, boolean adding) {
    Tool tool = map.tool();
    PlaceSelection moved =
        tool.equals(Tool.SELECT) && !shift && !adding ? movable(x, y) : PlaceSelection.NONE;
    grip = shift || adding ? null : reshaping.at(x, y).orElse(null);
    Kind kind = shift || tool.equals(Tool.BOX) ? Kind.BOX : Kind.PAN;
    if (grip != null || moved.size() > 0) {
      kind = grip != null ? Kind.CORNER : Kind.MOVE;
    }
    press = new Press(kind, x, y, adding, map.view(), map.content().scenario(), moved);
    dragged = false;
  }

  void move(int x, int y) {
    pointerX = x;
    pointerY = y;
    Press start = press;
    dragged |= start != null && Math.hypot(x - start.x(), y - start.y()) > SLACK;
    if (start != null && dragged && start.kind() == Kind.PAN) {
      map.setView(start.view().panned(x - start.x(), y - start.y()));
    } else if (start != null && dragged && start.kind() == Kind.MOVE) {
      shift(start.scenario(), start.moved(), x - start.x(), y - start.y());
    } else if (start != null && dragged && start.kind() == Kind.CORNER && grip != null) {
      reshaping.move(grip, x - start.x(), y - start.y());
    } else if (start != null || !corners.isEmpty()) {
      map.redraw();
    }
  }

  void release(int x, int y) {
    Press start = press;
    press = null;
    listener.endMove();
    if (start != null && !dragged) {
      click(x, y, start.adding());
    } else if (start != null && start.kind() == Kind.BOX) {
      selectBox(start, x, y);
    }
    map.redraw();
  }

  /** Does at a point what the tool does. A second click on a spot picks the next place there. */
  void click(int x, int y, boolean adding) {
    Tool tool = map.tool();
    Reshaping.Grip corner = adding ? null : reshaping.at(x, y).orElse(null);
    reshaping.drop();
    if (corner != null) {
      reshaping.move(corner, 0, 0);
      listener.endMove();
    } else if (tool.equals(Tool.ZONE)) {
      map.hold();
      corners.add(map.positionAt(x, y));
      map.redraw();
    } else if (tool.adds() != null) {
      map.hold();
      listener.add(tool.adds(), map.positionAt(x, y));
    } else {
      List<Finding.Subject> here = map.placesAt(x, y);
      PlaceSelection before = map.content().selection();
      if (here.isEmpty()) {
        listener.select(adding ? before : PlaceSelection.ofZones(map.zoneAt(x, y).stream()));
      } else {
        Finding.Subject next =
            here.get(
                adding ? 0 : (before.single().map(here::indexOf).orElse(-1) + 1) % here.size());
        listener.select((adding ? before : PlaceSelection.NONE).toggled(next.role(), next.index()));
      }
    }
  }

  /** Moves places and zones by so many screen points from where a scenario has them. */
  private void shift(Scenario from, PlaceSelection moved, int right, int down) {
    map.hold();
    listener.move(from, moved, point -> map.shifted(point, right, down));
  }

  /** Moves the picked corner by the keys, or else the selection. */
  void nudge(int right, int down) {
    reshaping
        .picked()
        .ifPresentOrElse(
            corner -> reshaping.move(corner, right, down),
            () -> shift(map.content().scenario(), map.content().selection(), right, down));
  }

  /** Ends the zone that is being drawn, or removes a corner, and tells whether it did either. */
  boolean doubleClick(int x, int y) {
    // A corner that the first click added stays: many add one by a double click.
    return finishZone()
        || (grip != null && !grip.added() && reshaping.at(x, y).isPresent() && map.removeCorner());
  }

  /** Whether a button is down. */
  boolean isPressed() {
    return press != null;
  }

  /** Ends the zone that is being drawn, if it has corners enough. */
  boolean finishZone() {
    List<Point> distinct = corners.stream().distinct().toList();
    if (distinct.size() < 3) {
      return false;
    }
    listener.addZone(distinct);
    listener.dropTool();
    return true;
  }

  void dropCorner() {
    if (!corners.isEmpty()) {
      corners.remove(corners.size() - 1);
      map.redraw();
    } else {
      map.removeCorner();
    }
  }

  /** Ends the tool, or else lets go of the picked corner, or else of the selection. */
  void escape() {
    press = null;
    if (reshaping.picked().isPresent()) {
      reshaping.drop();
    } else if (map.tool().equals(Tool.SELECT)) {
      listener.select(PlaceSelection.NONE);
    }
    listener.dropTool();
  }

  void toolChanged() {
    Tool tool = map.tool();
    if (!tool.equals(Tool.ZONE)) {
      corners.clear();
    }
    map.control()
        .setCursor(
            tool.equals(Tool.SELECT)
                ? null
                : map.control().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
  }

  /** Shows or hides the mark in the middle, which is the keyboard's pointer. */
  void showCrosshair(boolean shown) {
    if (shown != crosshair) {
      crosshair = shown;
      map.redraw();
    }
  }

  void paint(GC gc) {
    Viewport view = map.view();
    int x = crosshair ? view.width() / 2 : pointerX;
    int y = crosshair ? view.height() / 2 : pointerY;
    Theme theme = map.style().theme();
    gc.setLineWidth(1);
    if (crosshair) {
      gc.setForeground(theme.color(Ink.SELECTED));
      gc.drawLine(x - 10, y, x + 10, y);
      gc.drawLine(x, y - 10, x, y + 10);
    }
    if (press != null && dragged && press.kind() == Kind.BOX) {
      outline(
          gc,
          theme.color(Ink.ACCENT),
          new int[] {press.x(), press.y(), x, press.y(), x, y, press.x(), y});
    }
    if (!corners.isEmpty()) {
      IntStream drawn =
          corners.stream()
              .flatMapToInt(
                  corner ->
                      IntStream.of(
                          (int) view.screenX(map.projection().x(corner)),
                          (int) view.screenY(map.projection().y(corner))));
      outline(gc, theme.color(Ink.DANGER), IntStream.concat(drawn, IntStream.of(x, y)).toArray());
    }
  }

  private static void outline(GC gc, Color colour, int[] polygon) {
    gc.setBackground(colour);
    gc.setForeground(colour);
    gc.setAlpha(40);
    gc.fillPolygon(polygon);
    gc.setAlpha(255);
    gc.drawPolygon(polygon);
  }

  /**
   * What a drag from a point would move. A crowded map has no empty spot to pan by, so there only
   * hubs and what is selected already can be dragged.
   */
  private PlaceSelection movable(int x, int y) {
    PlaceSelection selection = map.content().selection();
    List<Finding.Subject> here = map.placesAt(x, y);
    if (here.stream().anyMatch(subject -> selection.contains(subject.role(), subject.index()))
        || selection.zones().anyMatch(zone -> zone == map.zoneAt(x, y).orElse(-1))) {
      return selection;
    }
    boolean crowded =
        Stream.of(Role.values()).mapToInt(role -> map.spots(role).countIn(map.view())).sum()
            > CROWD;
    return here.stream()
        .limit(1)
        .filter(subject -> subject.role().isHub() || !crowded)
        .map(subject -> PlaceSelection.of(subject.role(), subject.index()))
        .findFirst()
        .orElse(PlaceSelection.NONE);
  }

  private void selectBox(Press start, int x, int y) {
    Viewport view = map.view();
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        view.planeX(start.x()), view.planeY(start.y()), view.planeX(x), view.planeY(y));
    PlaceSelection selection = start.adding() ? map.content().selection() : PlaceSelection.NONE;
    for (Role role : Role.values()) {
      if (map.style().shows(Layer.of(role))) {
        selection = selection.plus(role, map.spots(role).within(box));
      }
    }
    listener.select(selection);
  }
}
