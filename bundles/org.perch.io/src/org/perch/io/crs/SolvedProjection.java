package org.perch.io.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** A projection that needs only its forward formula: Newton's method finds the way back. */
final class SolvedProjection extends Projection {
  private static final long serialVersionUID = 1;
  private static final double STEP = 1e-7;
  private static final double LONGEST_MOVE = 0.3;
  private static final int MOST_MOVES = 60;

  private final transient Formula formula;

  /** From radians, counted from the central meridian, to a map whose unit is the earth's radius. */
  interface Formula {
    ProjCoordinate at(double longitude, double latitude);
  }

  SolvedProjection(Formula formula) {
    this.formula = formula;
  }

  @Override
  protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate out) {
    out.setValue(formula.at(longitude, latitude));
    return out;
  }

  @Override
  protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
    out.x = 0;
    out.y = projectionLatitude;
    double move = 1;
    for (int i = 0; i < MOST_MOVES && move > 1e-12; i++) {
      ProjCoordinate here = formula.at(out.x, out.y);
      ProjCoordinate east = formula.at(out.x + STEP, out.y);
      ProjCoordinate north = formula.at(out.x, out.y + STEP);
      double area = (east.x - here.x) * (north.y - here.y) - (east.y - here.y) * (north.x - here.x);
      double along =
          STEP * ((x - here.x) * (north.y - here.y) - (y - here.y) * (north.x - here.x)) / area;
      double up =
          STEP * ((y - here.y) * (east.x - here.x) - (x - here.x) * (east.y - here.y)) / area;
      move = Math.hypot(along, up);
      double share = Math.min(1, LONGEST_MOVE / move);
      out.x += share * along;
      out.y += share * up;
    }
    return out;
  }
}
