package org.perch.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells which of some areas a point lies in. Areas are known by their position in the list. */
public final class AreaIndex {
  private final Metric metric;
  private final List<List<Polygon>> areas = new ArrayList<>();
  private final STRtree pieces = new STRtree();

  private record Piece(int area, IndexedPointInAreaLocator locator) {}

  /** Polygons that cross themselves are repaired, as those of zones are. */
  public AreaIndex(List<List<Zone.Part>> partsOfEach, Metric metric) {
    this.metric = metric;
    for (List<Zone.Part> parts : partsOfEach) {
      List<Polygon> polygons = Shapes.polygons(new Zone("", parts, Map.of()), metric, 0);
      for (Polygon polygon : polygons) {
        pieces.insert(
            polygon.getEnvelopeInternal(),
            new Piece(areas.size(), new IndexedPointInAreaLocator(polygon)));
      }
      areas.add(polygons);
    }
  }

  /** The number of areas. */
  public int size() {
    return areas.size();
  }

  /**
   * The areas that hold a point, in order. Of those on whose border it lies only the first has it,
   * so that neighbours never count a point twice.
   */
  public SortedSet<Integer> holding(Point point) {
    SortedSet<Integer> inside = new TreeSet<>();
    SortedSet<Integer> touching = new TreeSet<>();
    int turns = metric == Metric.EARTH ? 1 : 0;
    for (int turn = -turns; turn <= turns; turn++) {
      Coordinate at = new Coordinate(point.x() + 360 * turn, point.y());
      for (Object found : pieces.query(new Envelope(at))) {
        Piece piece = (Piece) found;
        int location = piece.locator().locate(at);
        if (location != Location.EXTERIOR) {
          (location == Location.INTERIOR ? inside : touching).add(piece.area());
        }
      }
    }
    if (!touching.isEmpty()) {
      inside.add(touching.first());
    }
    return inside;
  }

  /** Where an area's name goes: deep inside its largest polygon. Empty where it has no area. */
  public Optional<Point> middle(int area) {
    return areas.get(area).stream()
        .max(Comparator.comparingDouble(Polygon::getArea))
        .map(this::middle);
  }

  private Point middle(Polygon polygon) {
    double tolerance = polygon.getEnvelopeInternal().getDiameter() / 40;
    Coordinate centre = MaximumInscribedCircle.getCenter(polygon, tolerance).getCoordinate();
    return new Point(
        metric == Metric.EARTH ? Math.IEEEremainder(centre.x, 360) : centre.x, centre.y);
  }
}
