package org.perch.workbench.map.scene;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.AreaIndex;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.Relief;
import org.perch.geometry.terrain.TerrainException;
import org.perch.presentation.symbols.Pen;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.workbench.map.render.Areas;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.MapProjection;
import org.perch.workbench.map.render.Polylines;
import org.perch.workbench.map.render.Shading;
import org.perch.workbench.map.render.Spots;

/** What lies under the network: the relief, the planner's outlines and the zones. */
final class Surroundings {
  private static final int RELIEF_PIXELS = 2400;
  private static final int MOST_NAMES = 80;

  private final Memo<Areas> zones = new Memo<>();
  private final Memo<Polylines> outlines = new Memo<>();
  private final Background<Shading> relief;
  private final Background<Scene.Names> names;

  /** The last ground that a check could open. It tells when a missing file has come back. */
  private @Nullable Ground opened;

  Surroundings(Runnable onChange) {
    relief = new Background<>(onChange);
    names = new Background<>(onChange);
  }

  Areas zones(Scenario scenario, MapProjection projection) {
    List<Zone> all = scenario.airspace().zones();
    return zones.get(List.of(all, projection), () -> new Areas(all, projection));
  }

  Polylines outlines(Scenario scenario, MapProjection projection) {
    return outlines.get(
        List.of(scenario.outlines(), projection),
        () -> {
          Polylines lines = new Polylines(Pen.OUTLINE);
          scenario.outlines().forEach(outline -> lines.add(outline.parts(), projection));
          return lines;
        });
  }

  Optional<Scene.Names> outlineNames(Scenario scenario, MapProjection projection) {
    List<Outline> all = scenario.outlines();
    return all.isEmpty()
        ? Optional.empty()
        : names.get(List.of(all, projection), cancelled -> Optional.of(namesOf(all, projection)));
  }

  private static Scene.Names namesOf(List<Outline> all, MapProjection projection) {
    AreaIndex index = Outline.index(all, projection.space());
    List<Place> middles =
        IntStream.range(0, all.size())
            .mapToObj(row -> Place.at(all.get(row).name(), index.middle(row).orElse(null)))
            .toList();
    return new Scene.Names(
        Layer.OUTLINES, Spots.of(middles, projection), middles::get, 0, MOST_NAMES);
  }

  /** Of the ground around the places, or of all of it while there are none. */
  Optional<Shading> relief(
      MapContent content, MapProjection projection, Optional<Rectangle2D> places) {
    Terrain terrain = content.scenario().terrain();
    if (terrain == null || !projection.isGeographic()) {
      return Optional.empty();
    }
    Optional<Extent> around = places.map(box -> around(box, projection));
    Ground ground = content.checked() == null ? null : content.checked().ground();
    opened = ground == null ? opened : ground;
    return relief.get(
        List.of(terrain, Optional.ofNullable(opened), around, projection),
        cancelled -> shade(terrain, around, projection, cancelled));
  }

  /** With a margin, and rounded so coarsely that moving a place seldom changes it. */
  private static Extent around(Rectangle2D box, MapProjection projection) {
    double size = Math.max(0.001, Math.max(box.getWidth(), box.getHeight()));
    double step = Math.scalb(0.5, Math.getExponent(size));
    return new Extent(
        ((Math.floor(box.getMinX() / step) - 1) * step - 0.5) * 360,
        projection.point(0, (Math.ceil(box.getMaxY() / step) + 1) * step).y(),
        ((Math.ceil(box.getMaxX() / step) + 1) * step - 0.5) * 360,
        projection.point(0, (Math.floor(box.getMinY() / step) - 1) * step).y());
  }

  private static Optional<Shading> shade(
      Terrain terrain,
      Optional<Extent> around,
      MapProjection projection,
      BooleanSupplier cancelled) {
    try {
      Ground ground = terrain.source().open();
      Extent box = around.orElse(ground.extent()).overlap(ground.extent());
      return box != null
          ? Optional.of(new Shading(Relief.of(ground, box, RELIEF_PIXELS, cancelled), projection))
          : Optional.empty();
    } catch (TerrainException | CancellationException e) {
      // What is wrong with a terrain is told among the scenario's problems.
      return Optional.empty();
    }
  }

  void close() {
    relief.cancel();
    names.cancel();
  }
}
