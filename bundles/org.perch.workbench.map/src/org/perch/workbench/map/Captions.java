package org.perch.workbench.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.perch.presentation.Notation;
import org.perch.presentation.symbols.Ink;
import org.perch.scenario.Place;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;
import org.perch.workbench.map.render.Graticule;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.MapProjection;
import org.perch.workbench.map.render.Spots;
import org.perch.workbench.map.render.Theme;
import org.perch.workbench.map.render.Viewport;
import org.perch.workbench.map.scene.Scene;

/** Writes on the map: names, coordinates, the scale bar and notes. */
final class Captions {
  private static final int EDGE = 8;
  private static final int LONGEST_NAME = 28;
  private static final int MOST_AVOIDED = 400;
  private static final int SITE = 5;
  private static final int CLEAR_OF_POINTER = 80;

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

  /**
   * Names each spot once, on the side where that hides the fewest sites. No name lies over another,
   * under the legend or beyond the edge.
   */
  void names(List<Scene.Names> groups, Rectangle legend) {
    List<Rectangle> sites =
        groups.stream()
            .filter(group -> group.layer() == Layer.HUBS || group.layer() == Layer.PLAN)
            .flatMap(group -> inView(group, MOST_AVOIDED).mapToObj(index -> around(group, index)))
            .toList();
    List<Rectangle> taken = new ArrayList<>(List.of(legend));
    Rectangle all = new Rectangle(0, 0, view.width(), view.height());
    Set<Rectangle> named = new HashSet<>();
    for (Scene.Names group : groups) {
      Ink ink =
          switch (group.layer()) {
            case HUBS, SELECTION -> Ink.TEXT;
            case OUTLINES -> Ink.OUTLINE;
            default -> Ink.MUTED;
          };
      for (int index : inView(group, group.most()).toArray()) {
        String name = shortened(group.place().apply(index));
        Rectangle box =
            sides(around(group, index), group.offset(), gc.stringExtent(name).x + 6)
                .filter(side -> all.intersection(side).equals(side))
                .filter(side -> taken.stream().noneMatch(side::intersects))
                .min(
                    Comparator.comparingLong(
                        side -> sites.stream().filter(side::intersects).count()))
                .orElse(null);
        if (named.add(around(group, index)) && box != null) {
          taken.add(box);
          plate(name, box, ink);
        }
      }
    }
  }

  /** The places in view, or none if they are more than so many. */
  private IntStream inView(Scene.Names group, int most) {
    Spots spots = group.spots();
    return IntStream.range(0, spots.countIn(view, most + 1) > most ? 0 : spots.size())
        .filter(index -> view.shows(spots.x(index), spots.y(index)));
  }

  private Rectangle around(Scene.Names group, int index) {
    return new Rectangle(
        (int) view.screenX(group.spots().x(index)) - SITE,
        (int) view.screenY(group.spots().y(index)) - SITE,
        2 * SITE,
        2 * SITE);
  }

  private Stream<Rectangle> sides(Rectangle site, int offset, int width) {
    int x = site.x + SITE;
    int y = site.y + SITE;
    if (offset == 0) {
      // An area's name may stand anywhere near its middle.
      return IntStream.of(0, -1, 1, -2, 2)
          .mapToObj(
              up -> new Rectangle(x - width / 2, y - line / 2 + up * line * 2 / 3, width, line));
    }
    int centred = Math.max(0, Math.min(view.width() - width, x - width / 2));
    return Stream.of(
        new Rectangle(x + offset, y - line / 2, width, line),
        new Rectangle(x - offset - width, y - line / 2, width, line),
        new Rectangle(centred, y + offset, width, line),
        new Rectangle(centred, y - offset - line, width, line));
  }

  void coordinates(Graticule graticule) {
    gc.setForeground(theme.color(Ink.MUTED));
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
  void scaleBar(MapProjection projection) {
    double groundPerPoint = projection.groundPerUnit(view.centreY()) / view.scale();
    double length = Figures.roundStep(140 * groundPerPoint);
    boolean metres = projection.isGeographic() && length < 1;
    String label =
        metres
            ? Figures.grouped(length * 1000) + " m"
            : LengthUnit.of(projection.space()).grouped(length);
    int right = EDGE + 4 + (int) Math.round(length / groundPerPoint);
    int y = view.height() - EDGE - 4;
    plate(
        label, new Rectangle(EDGE + 8, y - line - 3, gc.stringExtent(label).x + 6, line), Ink.TEXT);
    gc.setLineWidth(2);
    gc.drawPolyline(new int[] {EDGE + 4, y - 7, EDGE + 4, y, right, y, right, y - 7});
    gc.setLineWidth(1);
  }

  /** Small print in the lower right corner. */
  void credit(String text, Ink ink) {
    if (!text.isEmpty()) {
      int width = gc.stringExtent(text).x + 6;
      plate(
          text,
          new Rectangle(view.width() - width - 2, view.height() - line - 2, width, line),
          ink);
    }
  }

  /** A message that stands out, centred at this height. */
  void banner(String text, int middle) {
    if (!text.isEmpty()) {
      org.eclipse.swt.graphics.Point size = gc.textExtent(text);
      int left = (view.width() - size.x) / 2;
      gc.setBackground(theme.color(Ink.TEXT));
      gc.setAlpha(225);
      gc.fillRoundRectangle(left - 12, middle - size.y / 2 - 6, size.x + 24, size.y + 12, 12, 12);
      gc.setAlpha(255);
      gc.setForeground(theme.color(Ink.PAPER));
      gc.drawText(text, left, middle - size.y / 2, true);
    }
  }

  /**
   * Tells of what the pointer rests on, in a corner and not beside the pointer, where it would hide
   * the neighbours and the flights. It takes the upper left one, unless the pointer is near that.
   */
  void card(String text, int pointerX, int pointerY) {
    if (text.isEmpty()) {
      return;
    }
    org.eclipse.swt.graphics.Point size = gc.textExtent(text, SWT.DRAW_DELIMITER);
    Rectangle box = new Rectangle(EDGE, 2 * EDGE + 4, size.x + 2 * EDGE, size.y + EDGE);
    if (pointerX < box.x + box.width + CLEAR_OF_POINTER && pointerY < view.height() / 2) {
      box.y = view.height() - box.height - 3 * line;
    }
    gc.setBackground(theme.color(Ink.PANEL));
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    gc.setForeground(theme.color(Ink.BORDER));
    gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    gc.setForeground(theme.color(Ink.TEXT));
    gc.drawText(text, box.x + EDGE, box.y + EDGE / 2, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
  }

  private void plate(String text, Rectangle box, Ink ink) {
    gc.setBackground(theme.color(Ink.PAPER));
    // An area's name lies on top of other things, which must show through.
    gc.setAlpha(ink == Ink.OUTLINE ? 130 : 205);
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 6, 6);
    gc.setAlpha(255);
    gc.setForeground(theme.color(ink));
    gc.drawString(text, box.x + 3, box.y, true);
  }

  private static String shortened(Place place) {
    String flat = Notation.name(place).replace('\n', ' ');
    return flat.length() <= LONGEST_NAME ? flat : flat.substring(0, LONGEST_NAME - 1) + "…";
  }
}
