package org.perch.workbench.map;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.swt.graphics.GC;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Zone;
import org.perch.presentation.symbols.Ink;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.MapProjection;
import org.perch.workbench.map.render.Rings;
import org.perch.workbench.map.render.Spots;
import org.perch.workbench.map.render.Viewport;
import org.perch.workbench.map.scene.PlaceSelection;

/**
 * Moves, adds and removes the corners of the one zone that is selected. Where corners crowd, only
 * some get a handle, but the nearest of all is the one that the pointer takes.
 */
final class Reshaping {
  private static final int CORNER_REACH = 7;
  private static final int EDGE_REACH = 4;
  private static final int HANDLE = 7;
  private static final int LEAST_SPACING = 14;

  private final MapCanvas map;
  private @Nullable Grip picked;
  private @Nullable Zone projected;
  private @Nullable MapProjection projection;
  private List<Spots> rings = List.of();

  /**
   * A corner of a zone.
   *
   * @param shape the zone with that corner, before it is moved
   * @param added whether the corner is new: a point on an edge, which the scenario has yet to get
   */
  record Grip(int zone, Zone shape, int ring, int corner, boolean added) {
    List<Point> corners() {
      return new ArrayList<>(Rings.of(shape.parts()).get(ring));
    }

    Zone with(List<Point> corners) {
      return shape.withParts(Rings.with(shape.parts(), ring, corners));
    }
  }

  Reshaping(MapCanvas map) {
    this.map = map;
  }

  /** The index of the zone that can be reshaped now. */
  private OptionalInt zone() {
    PlaceSelection selection = map.content().selection();
    return selection.size() == 1 && map.tool().equals(Tool.SELECT) && map.style().shows(Layer.ZONES)
        ? selection.zones().findFirst()
        : OptionalInt.empty();
  }

  private Zone shape(int zone) {
    return map.content().scenario().airspace().zones().get(zone);
  }

  private List<Spots> rings(int zone) {
    if (!shape(zone).equals(projected) || !map.projection().equals(projection)) {
      projected = shape(zone);
      projection = map.projection();
      rings =
          Rings.of(projected.parts()).stream()
              .map(ring -> Spots.ofPoints(ring, map.projection()))
              .toList();
    }
    return rings;
  }

  /** The corner under a screen point, or else a new one on the edge there. */
  Optional<Grip> at(int x, int y) {
    int zone = zone().orElse(-1);
    return zone < 0
        ? Optional.empty()
        : nearest(zone, x, y, false)
            .or(() -> nearest(zone, x, y, true).map(edge -> split(edge, x, y)));
  }

  /** The nearest corner within reach, or the corner that ends the nearest edge. */
  private Optional<Grip> nearest(int zone, int x, int y, boolean edge) {
    Viewport view = map.view();
    double least = (edge ? EDGE_REACH : CORNER_REACH) / view.scale();
    Grip best = null;
    List<Spots> all = rings(zone);
    for (int ring = 0; ring < all.size(); ring++) {
      Spots corners = all.get(ring);
      for (int to = 0; to < corners.size(); to++) {
        int from = edge ? Math.floorMod(to - 1, corners.size()) : to;
        double distance =
            Line2D.ptSegDist(
                corners.x(from),
                corners.y(from),
                corners.x(to),
                corners.y(to),
                view.planeX(x),
                view.planeY(y));
        if (distance <= least) {
          least = distance;
          best = new Grip(zone, shape(zone), ring, to, false);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private Grip split(Grip edge, int x, int y) {
    List<Point> corners = edge.corners();
    corners.add(edge.corner(), map.positionAt(x, y));
    return new Grip(edge.zone(), edge.with(corners), edge.ring(), edge.corner(), true);
  }

  /** Puts a corner so many screen points from where it was gripped, and picks it for the keys. */
  void move(Grip grip, int right, int down) {
    List<Point> corners = grip.corners();
    if (right != 0 || down != 0) {
      corners.set(grip.corner(), map.shifted(corners.get(grip.corner()), right, down));
    }
    picked = new Grip(grip.zone(), grip.with(corners), grip.ring(), grip.corner(), false);
    map.hold();
    map.listener.reshape(grip.added() ? "Add corner" : "Move corner", grip.zone(), picked.shape());
    map.redraw();
  }

  /** The corner that was touched last, as long as its zone stays selected and as it was left. */
  Optional<Grip> picked() {
    Grip grip = picked;
    return grip != null
            && zone().equals(OptionalInt.of(grip.zone()))
            && shape(grip.zone()).equals(grip.shape())
        ? Optional.of(grip)
        : Optional.empty();
  }

  void drop() {
    picked = null;
    map.redraw();
  }

  /** A hole or a further polygon goes with its third corner. A zone's last triangle stays. */
  void remove(Grip grip) {
    List<Point> corners = grip.corners();
    corners.remove(grip.corner());
    Zone left = grip.with(corners.size() < 3 ? List.of() : corners);
    if (left.parts().isEmpty()) {
      map.explain("A zone needs three corners.", 0, 0);
    } else {
      map.hold();
      map.listener.reshape("Remove corner", grip.zone(), left);
      map.listener.endMove();
    }
  }

  /** How to go on, or empty where no zone is selected. */
  String hint() {
    if (zone().isEmpty()) {
      return "";
    }
    return picked().isPresent()
        ? "Shift+arrows move this corner.\nDelete removes it."
        : "Drag a corner to move it,\nor an edge to add one.\nA double click removes it.";
  }

  void paint(GC gc) {
    int zone = zone().orElse(-1);
    if (zone < 0) {
      return;
    }
    Viewport view = map.view();
    Set<List<Integer>> taken = new HashSet<>();
    for (Spots ring : rings(zone)) {
      int last = -1;
      for (int corner = 0; corner < ring.size(); corner++) {
        if (view.shows(ring.x(corner), ring.y(corner))
            && (last < 0 || apart(ring, last, corner) * view.scale() >= LEAST_SPACING)) {
          last = corner;
          int x = (int) view.screenX(ring.x(corner));
          int y = (int) view.screenY(ring.y(corner));
          // A ragged border comes by the same spot many times.
          if (taken.add(List.of(x / LEAST_SPACING, y / LEAST_SPACING))) {
            handle(gc, ring, corner, Ink.PANEL, HANDLE);
          }
        }
      }
    }
    picked()
        .ifPresent(
            grip -> handle(gc, rings.get(grip.ring()), grip.corner(), Ink.ACCENT, HANDLE + 4));
  }

  private static double apart(Spots ring, int one, int other) {
    return Math.max(Math.abs(ring.x(one) - ring.x(other)), Math.abs(ring.y(one) - ring.y(other)));
  }

  private void handle(GC gc, Spots ring, int corner, Ink fill, int size) {
    int left = (int) map.view().screenX(ring.x(corner)) - size / 2;
    int top = (int) map.view().screenY(ring.y(corner)) - size / 2;
    gc.setBackground(map.style().theme().color(fill));
    gc.setForeground(map.style().theme().color(Ink.SELECTED));
    gc.fillRectangle(left, top, size, size);
    gc.drawRectangle(left, top, size - 1, size - 1);
  }
}
