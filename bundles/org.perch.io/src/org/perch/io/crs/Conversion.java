package org.perch.io.crs;

import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.crs.GeodeticDatum.Shift;
import org.perch.text.Figures;

/** Between a system and WGS 84. It notes how good the shifts were that it used. For one thread. */
final class Conversion {
  /** An error of up to so many metres is no more than that of a handheld GPS, and is not told. */
  static final double TOLERANCE = 5;

  private final MapProjection projection;
  private final GeodeticDatum datum;
  private final double deviation;
  private boolean used;
  private double worstShift;
  private boolean leftItsArea;

  /** The deviation is the most by which it was found to differ from PROJ, in metres. */
  Conversion(MapProjection projection, GeodeticDatum datum, double deviation) {
    this.projection = projection;
    this.datum = datum;
    this.deviation = deviation;
  }

  boolean isInDegrees() {
    return projection.isInDegrees();
  }

  /** Null where the point is off the map. */
  @Nullable Point toDegrees(Point point) {
    Point own = projection.toDegrees(point);
    if (own == null) {
      return null;
    }
    Point greenwich = turned(own, datum.meridian());
    return datum.shifted(greenwich, shiftAt(greenwich), false);
  }

  @Nullable Point fromDegrees(Point degrees) {
    return Crs.fitsDegrees(degrees)
        ? projection.fromDegrees(
            turned(datum.shifted(degrees, shiftAt(degrees), true), -datum.meridian()))
        : null;
  }

  private static Point turned(Point point, double degrees) {
    return new Point(Math.IEEEremainder(point.x() + degrees, 360), point.y());
  }

  private @Nullable Shift shiftAt(Point point) {
    Shift shift = datum.shiftAt(point);
    used = true;
    if (shift != null) {
      worstShift = Math.max(worstShift, error(shift));
      // A box hugs its coast, and a point just off it is shifted as well as its neighbours.
      leftItsArea |= shift.outside(point) > 1 && (shift.moves() || !datum.isModern());
    }
    return shift;
  }

  private static double error(Shift shift) {
    return shift.accuracy() < 0 ? Double.POSITIVE_INFINITY : shift.accuracy();
  }

  /**
   * Why the points so far may be off, and by how much; empty where they are right. Before the first
   * point, it speaks for all the places where the datum is used.
   */
  String doubt() {
    if (datum.shifts().isEmpty()) {
      return "No shift from its datum to WGS 84 is known, so none is made"
          + (datum.isModern()
              ? ". A modern datum is mostly within metres of it."
              : ", and positions may be off by hundreds of metres or more.");
    }
    if (leftItsArea) {
      return "Some points lie outside the area of its datum, so they may be off by hundreds of"
          + " metres or more.";
    }
    double stated =
        used ? worstShift : datum.shifts().stream().mapToDouble(Conversion::error).max().orElse(0);
    // The dataset writes 999 for a shift whose accuracy nobody knows.
    if (stated >= 999) {
      return "The shift from its datum to WGS 84 is of unknown accuracy, so positions may be off by"
          + " tens of metres or more.";
    }
    double error = Math.max(stated, deviation);
    return error <= TOLERANCE
        ? ""
        : "Its datum is shifted to WGS 84 without a grid of corrections, so positions may be off by"
            + " about "
            + Figures.grouped(Math.ceil(error))
            + " m.";
  }
}
