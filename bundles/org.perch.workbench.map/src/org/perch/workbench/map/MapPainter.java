package org.perch.workbench.map;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.perch.atlas.Atlas;
import org.perch.presentation.symbols.Ink;
import org.perch.text.Figures;
import org.perch.workbench.map.render.Backdrop;
import org.perch.workbench.map.render.Figure;
import org.perch.workbench.map.render.Graticule;
import org.perch.workbench.map.render.Land;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.MapProjection;
import org.perch.workbench.map.render.Raster;
import org.perch.workbench.map.render.Theme;
import org.perch.workbench.map.render.Viewport;
import org.perch.workbench.map.scene.Scene;
import org.perch.workbench.map.tiles.TileAddress;
import org.perch.workbench.map.tiles.Tiles;

/** Paints whole frames of the map, for the window or for a picture. */
final class MapPainter {

  private static final int ROUGH_POINTS = 15;

  private final Legend legend = new Legend();
  private final CairoShortcut shortcut = new CairoShortcut();
  private final Land land = new Land();
  private final Supplier<MapStyle> style;
  private final Runnable onTile;
  private @Nullable Raster raster;
  private @Nullable Tiles tiles;
  private String tileAddress = "";

  /** Calls back, on any thread, when a tile of the base map has come. */
  MapPainter(Supplier<MapStyle> style, Runnable onTile) {
    this.style = style;
    this.onTile = onTile;
  }

  Legend legend() {
    return legend;
  }

  /** Paints a frame for the window. */
  void paint(GC gc, Scene scene, Viewport view) {
    paint(
        gc,
        scene,
        view,
        1,
        Stream.of(Layer.values()).filter(layer -> !style.get().shows(layer)).toList());
  }

  /** The map as a PNG file's bytes, with so many pixels for each point. */
  byte[] picture(Control canvas, Scene scene, Viewport view, int magnification) {
    Image image =
        new Image(canvas.getDisplay(), view.width() * magnification, view.height() * magnification);
    GC gc = new GC(image);
    org.eclipse.swt.graphics.Transform larger =
        new org.eclipse.swt.graphics.Transform(canvas.getDisplay());
    try {
      larger.scale(magnification, magnification);
      gc.setTransform(larger);
      gc.setFont(canvas.getFont());
      paint(gc, scene, view, magnification, List.of());
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    } finally {
      larger.dispose();
      gc.dispose();
      image.dispose();
    }
  }

  void dispose() {
    legend.dispose();
    closeTiles();
  }

  private void paint(GC gc, Scene scene, Viewport view, int magnification, List<Layer> hidden) {
    Theme theme = style.get().theme();
    MapStyle.BaseMap baseMap = style.get().baseMap();
    useTiles(
        baseMap.shown() && scene.projection().isGeographic() ? baseMap.address() : "",
        baseMap.cache());
    Tiles source = tiles;
    Graticule graticule = new Graticule(scene.projection());
    // Under a base map too, whose tiles may never come.
    boolean showsLand = scene.projection().isGeographic() && style.get().shows(Layer.LAND);
    List<Figure> figures = new ArrayList<>(showsLand ? List.of(land) : List.of());
    figures.add(source == null ? graticule : new Backdrop(source));
    scene.items().forEach(item -> figures.add(item.figure()));
    paintFigures(gc, figures, view, magnification);
    gc.setAntialias(SWT.ON);
    Captions captions = new Captions(gc, view, theme);
    if (source == null) {
      captions.coordinates(graticule);
      captions.credit(showsLand ? landCredit(scene.projection(), view) : "", Ink.MUTED);
    } else {
      captions.credit(
          source.trouble().isEmpty()
              ? baseMap.attribution()
              : "Base map: " + source.trouble() + ". " + baseMap.attribution(),
          Ink.TEXT);
    }

    captions.scaleBar(scene.projection());
    if (style.get().legend()) {
      legend.list(scene, hidden);
    } else {
      legend.clear();
    }
    captions.names(scene.names(), legend.place(gc, view));
    legend.paint(gc, theme, magnification);
  }

  /** Close up, a shore looks more exact than it is. */
  private static String landCredit(MapProjection projection, Viewport view) {
    double points = Atlas.ACCURACY_KM / projection.groundPerUnit(view.centreY()) * view.scale();
    return points < ROUGH_POINTS
        ? Atlas.CREDIT
        : Atlas.CREDIT
            + ", whose shores may be off by "
            + Figures.exact(Atlas.ACCURACY_KM)
            + " km or more";
  }

  private void paintFigures(GC gc, List<Figure> figures, Viewport view, int magnification) {
    Theme theme = style.get().theme();
    DoubleFunction<Raster> atDensity =
        density -> {
          if (raster == null || !raster.suits(view, density, theme)) {
            raster = new Raster(view, density, theme);
          }
          raster.draw(Ink.PAPER, figures, view);
          return raster;
        };
    if (magnification > 1
        || !shortcut.draw(gc, () -> atDensity.apply(Pictures.density(gc.getDevice())))) {
      Image frame = Pictures.of(gc.getDevice(), magnification, atDensity);
      Pictures.draw(gc, frame, new Rectangle(0, 0, view.width(), view.height()));
      frame.dispose();
    }
  }

  private void useTiles(String address, Path cache) {
    if (!address.equals(tileAddress)) {
      tileAddress = address;
      closeTiles();
      tiles = address.isEmpty() ? null : new Tiles(new TileAddress(address), cache, onTile);
    }
  }

  private void closeTiles() {
    if (tiles != null) {
      tiles.close();
      tiles = null;
    }
  }
}
