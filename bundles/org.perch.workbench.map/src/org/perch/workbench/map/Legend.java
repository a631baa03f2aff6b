package org.perch.workbench.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.perch.presentation.symbols.Ink;
import org.perch.text.Phrases;
import org.perch.workbench.map.render.Figure;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.Markers;
import org.perch.workbench.map.render.Raster;
import org.perch.workbench.map.render.Theme;
import org.perch.workbench.map.render.Viewport;
import org.perch.workbench.map.scene.Scene;

/** Lists what is on the map. A click on a line hides its layer, or shows it again. */
final class Legend {
  private static final Viewport SWATCH = new Viewport(0, 0, 1, 23, 19);
  private static final int PADDING = 7;
  private static final int EDGE = 10;

  private final Map<String, Image> swatches = new HashMap<>();
  private List<Line> lines = List.of();
  private Rectangle box = new Rectangle(0, 0, 0, 0);

  private record Line(Layer layer, String text, @Nullable Figure figure) {}

  /** Says what to list: a scene's figures, the topmost first, and then the hidden layers. */
  void list(Scene scene, List<Layer> hidden) {
    List<Line> all = new ArrayList<>();
    scene.items().stream()
        .filter(item -> !item.figure().legend().isEmpty())
        .forEach(item -> all.add(0, new Line(item.layer(), item.figure().legend(), item.figure())));
    // Both kinds of candidate are required or forbidden by the same symbols.
    Set<String> listed = new HashSet<>();
    all.removeIf(line -> !listed.add(line.text()));
    if (!all.isEmpty()) {
      hidden.forEach(layer -> all.add(new Line(layer, "Show " + Phrases.word(layer), null)));
    }
    lines = all;
  }

  void clear() {
    lines = List.of();
  }

  /** The layer whose line is under a point. */
  Optional<Layer> layerAt(int x, int y) {
    int index = (y - box.y - PADDING) / SWATCH.height();
    return box.contains(x, y) && index < lines.size()
        ? Optional.of(lines.get(index).layer())
        : Optional.empty();
  }

  /** Finds the room that its lines take. */
  Rectangle place(GC gc, Viewport view) {
    int textWidth = lines.stream().mapToInt(line -> gc.stringExtent(line.text()).x).max().orElse(0);
    int width = textWidth + SWATCH.width() + 3 * PADDING;
    box =
        new Rectangle(
            view.width() - width - EDGE,
            2 * EDGE,
            width,
            lines.isEmpty() ? 0 : lines.size() * SWATCH.height() + 2 * PADDING);
    return box;
  }

  void paint(GC gc, Theme theme, int magnification) {
    if (lines.isEmpty()) {
      return;
    }
    gc.setBackground(theme.color(Ink.PANEL));
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    gc.setForeground(theme.color(Ink.BORDER));
    gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    int top = box.y + PADDING;
    for (Line line : lines) {
      Figure figure = line.figure();
      if (figure != null) {
        Image swatch =
            swatches.computeIfAbsent(
                theme
                    + line.text()
                    + magnification
                    + (figure instanceof Markers markers ? markers.marker().ink() : ""),
                key ->
                    Pictures.of(
                        gc.getDevice(),
                        magnification,
                        density -> {
                          Raster raster = new Raster(SWATCH, density, theme);
                          raster.draw(Ink.PANEL, List.of(figure.sample()), SWATCH);
                          return raster;
                        }));
        Pictures.draw(
            gc, swatch, new Rectangle(box.x + PADDING, top, SWATCH.width(), SWATCH.height()));
      }
      gc.setForeground(theme.color(figure == null ? Ink.ACCENT : Ink.TEXT));
      gc.drawString(
          line.text(),
          box.x + SWATCH.width() + PADDING + 5,
          top + (SWATCH.height() - gc.getFontMetrics().getHeight()) / 2,
          true);
      top += SWATCH.height();
    }
  }

  void dispose() {
    swatches.values().forEach(Image::dispose);
  }
}
