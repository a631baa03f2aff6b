package org.perch.workbench.views;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.perch.coverage.Leg;
import org.perch.presentation.FlightProfile;
import org.perch.presentation.FlightProfile.Stretch;
import org.perch.presentation.Notation;
import org.perch.presentation.symbols.Ink;
import org.perch.text.Figures;
import org.perch.workbench.map.render.Theme;

/** A flight from the side: the ground and the cruise height, and under them the charge used. */
final class ProfileChart {
  private static final int EDGE = 10;
  private static final double HEIGHTS_SHARE = 0.62;

  private final Canvas canvas;
  private final Supplier<Theme> theme;
  private @Nullable FlightProfile flight;
  private DoubleFunction<String> length = Figures::grouped;

  private record Scale(double low, double high, int from, int to) {
    int at(double value) {
      return (int) Math.round(from + (value - low) / (high - low) * (to - from));
    }

    double[] ticks(int spacing) {
      double step =
          Figures.roundStep((high - low) * Math.min(1, spacing / (double) Math.abs(to - from)));
      return DoubleStream.iterate(Math.ceil(low / step), n -> n * step <= high, n -> n + 1)
          .map(n -> n * step + 0.0)
          .toArray();
    }
  }

  ProfileChart(Composite parent, Supplier<Theme> theme) {
    this.theme = theme;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setData("name", "Profile");
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Profile"));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  Control control() {
    return canvas;
  }

  void show(FlightProfile value, Notation notation) {
    flight = value;
    length = notation::length;
    canvas.redraw();
  }

  void clear() {
    flight = null;
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(theme.get().color(Ink.PANEL));
    gc.fillRectangle(area);
    FlightProfile shown = flight;
    int line = gc.getFontMetrics().getHeight();
    if (shown == null || area.height < 4 * line || area.width < 300) {
      return;
    }
    gc.setAntialias(SWT.ON);
    int left = EDGE + gc.stringExtent("8,000 m").x + 6;
    int right = area.width - EDGE - gc.stringExtent(FlightProfile.WAY_BACK).x - 8;
    Scale across = new Scale(0, Math.max(1e-6, shown.length()), left, right);
    int top = line + 4;
    int bottom = area.height - line - 4;
    boolean hilly = shown.hasTerrain();
    int split = hilly ? top + (int) ((bottom - top) * HEIGHTS_SHARE) : top;
    paintStops(gc, shown, across, top, bottom);
    if (hilly) {
      paintHeights(gc, shown, across, heights(shown, split - line / 2, top));
    }
    paintCharge(gc, shown, across, new Scale(0, 1, bottom, split + line / 2));
    for (double tick : across.ticks(160)) {
      text(gc, length.apply(tick), Ink.MUTED, across.at(tick), bottom + 2 + line / 2, 0.5);
    }
  }

  private static Scale heights(FlightProfile flight, int bottom, int top) {
    double lowest = flight.legs().stream().mapToDouble(ProfileChart::lowest).min().orElseThrow();
    double highest =
        flight.legs().stream()
            .mapToDouble(stretch -> stretch.leg().cruiseHeight())
            .max()
            .orElseThrow();
    double margin = Math.max(10, (highest - lowest) / 12);
    return new Scale(lowest - margin, highest + margin, bottom, top);
  }

  private static double lowest(Stretch stretch) {
    return DoubleStream.of(stretch.ground())
        .filter(Double::isFinite)
        .reduce(Math.min(stretch.leg().startHeight(), stretch.leg().endHeight()), Math::min);
  }

  /** A line at each stop. The delivery's name is written first, and then those that find room. */
  private void paintStops(GC gc, FlightProfile flight, Scale across, int top, int bottom) {
    int last = flight.legs().size();
    int free = 0;
    int limit = canvas.getClientArea().width;
    for (int turn = 0; turn <= last; turn++) {
      int stop = turn == 0 ? last : turn - 1;
      int x = across.at(stop == last ? flight.length() : flight.legs().get(stop).start());
      pen(gc, Ink.BORDER, 1, SWT.LINE_SOLID);
      gc.drawLine(x, top - 3, x, bottom);
      String name = flight.stops().get(stop);
      int width = gc.stringExtent(name).x;
      int start = Math.max(free + 2, Math.min(x - width / 2, limit - width - 2));
      if (start <= x && start + width >= x && start + width < limit) {
        text(gc, name, Ink.TEXT, start, top / 2 - 1, 0);
        if (stop == last) {
          limit = start - EDGE;
        } else {
          free = start + width + EDGE;
        }
      }
    }
  }

  private void paintHeights(GC gc, FlightProfile flight, Scale across, Scale up) {
    for (double tick : up.ticks(3 * gc.getFontMetrics().getHeight())) {
      grid(gc, across, up.at(tick), Figures.grouped(tick) + " m");
    }
    for (Stretch stretch : flight.legs()) {
      Leg leg = stretch.leg();
      int from = across.at(stretch.start());
      int to = across.at(stretch.end());
      IntStream.Builder ground =
          IntStream.builder().add(from).add(up.from()).add(from).add(up.at(leg.startHeight()));
      for (int step = 0; step < stretch.ground().length; step++) {
        if (Double.isFinite(stretch.ground()[step])) {
          ground
              .add(
                  across.at(
                      stretch.start() + leg.distance() * (step + 0.5) / stretch.ground().length))
              .add(up.at(stretch.ground()[step]));
        }
      }
      gc.setBackground(theme.get().color(Ink.OUTLINE));
      gc.setAlpha(130);
      gc.fillPolygon(
          ground.add(to).add(up.at(leg.endHeight())).add(to).add(up.from()).build().toArray());
      gc.setAlpha(255);
      int cruise = up.at(leg.cruiseHeight());
      pen(gc, Ink.STATION, 2, SWT.LINE_SOLID);
      gc.drawPolyline(
          new int[] {
            from, up.at(leg.startHeight()), from, cruise, to, cruise, to, up.at(leg.endHeight())
          });
    }
    int line = gc.getFontMetrics().getHeight();
    int cruise =
        Math.min(
            up.from() - 3 * line / 2,
            up.at(flight.legs().get(flight.legs().size() - 1).leg().cruiseHeight()));
    text(gc, FlightProfile.CRUISE, Ink.STATION, across.to() + 8, cruise, 0);
    text(gc, FlightProfile.GROUND, Ink.OUTLINE, across.to() + 8, up.from() - line / 2, 0);
  }

  /** The climb takes its share at once, and each station charges the drone full again. */
  private void paintCharge(GC gc, FlightProfile flight, Scale across, Scale up) {
    int line = gc.getFontMetrics().getHeight();
    grid(gc, across, up.at(0), Figures.share(0));
    grid(gc, across, up.at(1), Figures.share(1));
    if (flight.usable() < 1) {
      gc.setBackground(theme.get().color(Ink.DANGER));
      gc.setAlpha(45);
      gc.fillRectangle(
          across.from(), up.to(), across.to() - across.from(), up.at(flight.usable()) - up.to());
      gc.setAlpha(255);
    }
    for (Stretch stretch : flight.legs()) {
      int from = across.at(stretch.start());
      int to = across.at(stretch.end());
      int[] used = {
        from,
        up.from(),
        from,
        up.at(stretch.leg().shareAfter(0)),
        to,
        up.at(stretch.leg().shareOut()),
        to,
        up.from()
      };
      gc.setBackground(theme.get().color(Ink.GOOD));
      gc.setAlpha(70);
      gc.fillPolygon(used);
      gc.setAlpha(255);
      pen(gc, Ink.GOOD, 2, SWT.LINE_SOLID);
      gc.drawPolyline(Arrays.copyOf(used, 6));
      pen(gc, Ink.GOOD, 2, SWT.LINE_DOT);
      gc.drawLine(to, up.at(stretch.leg().shareOut()), to, up.at(stretch.leg().share()));
    }
    // Each name stays above the one before it.
    int level = up.from() - line / 2;
    text(gc, FlightProfile.CHARGE, Ink.GOOD, across.to() + 8, level, 0);
    level =
        Math.min(
            level - line,
            Math.max(
                up.to() + line, up.at(flight.legs().get(flight.legs().size() - 1).leg().share())));
    text(gc, FlightProfile.WAY_BACK, Ink.GOOD, across.to() + 8, level, 0);
    if (flight.usable() < 1) {
      text(
          gc,
          FlightProfile.RESERVE,
          Ink.DANGER,
          across.to() + 8,
          Math.min(level - line, up.to()),
          0);
    }
  }

  private void grid(GC gc, Scale across, int y, String label) {
    pen(gc, Ink.BORDER, 1, SWT.LINE_SOLID);
    gc.setAlpha(110);
    gc.drawLine(across.from(), y, across.to(), y);
    gc.setAlpha(255);
    text(gc, label, Ink.MUTED, across.from() - 6, y, 1);
  }

  private void pen(GC gc, Ink ink, int width, int style) {
    gc.setForeground(theme.get().color(ink));
    gc.setLineWidth(width);
    gc.setLineStyle(style);
  }

  private void text(GC gc, String text, Ink ink, int x, int middle, double shareLeftOfX) {
    gc.setForeground(theme.get().color(ink));
    gc.drawString(
        text,
        x - (int) (gc.stringExtent(text).x * shareLeftOfX),
        middle - gc.getFontMetrics().getHeight() / 2,
        true);
  }
}
