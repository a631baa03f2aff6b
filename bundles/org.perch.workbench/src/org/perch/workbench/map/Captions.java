package org.perch.workbench.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.perch.geometry.Point;
import org.perch.model.scenario.Place;
import org.perch.workbench.look.Ink;
import org.perch.workbench.look.Texts;
import org.perch.workbench.look.Theme;
import org.perch.workbench.render.Graticule;
import org.perch.workbench.render.Layer;
import org.perch.workbench.render.Projection;
import org.perch.workbench.render.Spots;
import org.perch.workbench.render.Viewport;
import org.perch.workbench.scene.Scene;

/** Writes on the map: names, coordinates, the scale bar and notes. */
final class Captions {
  private static final int EDGE = 8;
  private static final int LONGEST_NAME = 28;

  private final GC gc;
  private final Viewport view;
  private final Theme theme;
  private final int line;

  Captions(GC gc, Viewport view, Theme theme) {
    this.gc = gc;
    this.view = view;
    this.theme = theme;
    line = gc.getFontMetrics().getHeight();
  }

  /** Writes each name that would cover no other, and names each spot once. */
  void names(List<Scene.Names> groups) {
    List<Rectangle> taken = new ArrayList<>();
    Set<Point> named = new HashSet<>();
    for (Scene.Names group : groups) {
      Spots spots = group.spots();
      if (spots.countIn(view, group.most() + 1) > group.most()) {
        continue;
      }
      for (int index = 0; index < spots.size(); index++) {
        if (view.shows(spots.x(index), spots.y(index))
            && named.add(new Point(spots.x(index), spots.y(index)))) {
          Place place = group.place().apply(index);
          String name = shortened(place.name().isEmpty() ? place.id() : place.name());
          Rectangle box =
              new Rectangle(
                  (int) view.screenX(spots.x(index)) + group.offset(),
                  (int) view.screenY(spots.y(index)) - line / 2,
                  gc.stringExtent(name).x + 6,
                  line);
          if (taken.stream().noneMatch(box::intersects)) {
            taken.add(box);
            plate(
                name,
                box,
                group.layer() == Layer.HUBS || group.layer() == Layer.SELECTION
                    ? Ink.TEXT
                    : Ink.MUTED);
          }
        }
      }
    }
  }

  void coordinates(Graticule graticule) {
    gc.setForeground(Ink.MUTED.color(theme));
    gc.setAlpha(190);
    graticule.ticks(view, true).stream()
        .filter(tick -> tick.at() > 50)
        .forEach(tick -> gc.drawString(tick.label(), (int) tick.at() + 4, 2, true));
    graticule.ticks(view, false).stream()
        .filter(tick -> tick.at() < view.height() - 4 * line)
        .forEach(tick -> gc.drawString(tick.label(), 4, (int) tick.at() + 2, true));
    gc.setAlpha(255);
  }

  /** The bar is true in the middle of the view. */
  void scaleBar(Projection projection) {
    double groundPerPoint = projection.groundPerUnit(view.centreY()) / view.scale();
    double length = Texts.roundStep(140 * groundPerPoint);
    boolean metres = projection.isGeographic() && length < 1;
    String label =
        metres ? Texts.number(length * 1000) + " m" : Texts.distance(length, projection.space());
    int right = EDGE + 4 + (int) Math.round(length / groundPerPoint);
    int y = view.height() - EDGE - 4;
    plate(
        label, new Rectangle(EDGE + 8, y - line - 3, gc.stringExtent(label).x + 6, line), Ink.TEXT);
    gc.setLineWidth(2);
    gc.drawPolyline(new int[] {EDGE + 4, y - 7, EDGE + 4, y, right, y, right, y - 7});
    gc.setLineWidth(1);
  }

  /** Small print in the lower right corner. */
  void credit(String text) {
    if (!text.isEmpty()) {
      int width = gc.stringExtent(text).x + 6;
      plate(
          text,
          new Rectangle(view.width() - width - 2, view.height() - line - 2, width, line),
          Ink.TEXT);
    }
  }

  /** A message that stands out, centred at this height. */
  void banner(String text, int middle) {
    if (!text.isEmpty()) {
      org.eclipse.swt.graphics.Point size = gc.textExtent(text);
      int left = (view.width() - size.x) / 2;
      gc.setBackground(Ink.TEXT.color(theme));
      gc.setAlpha(225);
      gc.fillRoundRectangle(left - 12, middle - size.y / 2 - 6, size.x + 24, size.y + 12, 12, 12);
      gc.setAlpha(255);
      gc.setForeground(Ink.PAPER.color(theme));
      gc.drawText(text, left, middle - size.y / 2, true);
    }
  }

  private void plate(String text, Rectangle box, Ink ink) {
    gc.setBackground(Ink.PAPER.color(theme));
    gc.setAlpha(205);
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 6, 6);
    gc.setAlpha(255);
    gc.setForeground(ink.color(theme));
    gc.drawString(text, box.x + 3, box.y, true);
  }

  private static String shortened(String name) {
    String flat = name.replace('\n', ' ');
    return flat.length() <= LONGEST_NAME ? flat : flat.substring(0, LONGEST_NAME - 1) + "…";
  }
}
