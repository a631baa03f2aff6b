package org.perch.coverage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.Router;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.Survey;

/**
 * Tries legs between any two positions: around the zones, over the ground, and with one drone. A
 * leg with no height under some part of it is not flown. For one thread.
 */
public final class Legs {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** In metres. Even a leg that no ground can stop is walked, to find heights that are missing. */
  private static final double ABOVE_ALL_GROUND = 10_000;

  /** How many legs that a zone blocks take as long to try as one that the ground does. */
  private static final int COST_OF_A_WALK = 10;

  private final ScenarioGeometry geometry;
  private final Drone drone;
  private final Router router;
  private final @Nullable Survey survey;
  private long wasted;

  /** A link is flown one way on a charge, and a cover out and back. */
  public enum Kind {
    LINK,
    COVER
  }

  /** For the scenario's own drone. */
  public Legs(ScenarioGeometry geometry, Cancellation stop) {
    this(geometry, geometry.drone(), stop);
  }

  public Legs(ScenarioGeometry geometry, Drone drone, Cancellation stop) {
    this.geometry = geometry;
    this.drone = drone;
    router = geometry.router(stop);
    Ground ground = geometry.ground();
    survey = ground == null ? null : ground.survey();
  }

  /** What it has asked of the ground so far; null without terrain. */
  public @Nullable Survey survey() {
    return survey;
  }

  /** The work spent on legs that no range would fly, counted in legs that a zone blocks. */
  long wasted() {
    return wasted;
  }

  /** Whether a drone can take off here: outside the zones, on the terrain, below the ceiling. */
  public boolean allowsSite(Position position) {
    return (geometry.obstacles() == null || geometry.obstacles().zoneAt(position) == null)
        && isLowEnough(position);
  }

  /** Whether there is room between the ground and the ceiling. */
  public boolean isLowEnough(Position position) {
    return survey == null || drone.clears(survey.at(position.point()));
  }

  /** The legs from one position, which share their work. It must lie outside every zone. */
  public Departure from(Position start) {
    return new Departure(start);
  }

  /** The legs from one position. */
  public final class Departure {
    private final Position start;
    private final Router.Origin origin;
    private final double startHeight;

    private Departure(Position start) {
      this.start = start;
      origin = router.from(start);
      startHeight = survey == null ? 0 : survey.at(start.point());
    }

    public boolean flies(Kind kind, Position target) {
      return distance(kind, target) < NEVER;
    }

    /** The length of a leg that exists, and otherwise infinity. */
    public double distance(Kind kind, Position target) {
      double reach = drone.reach(kind);
      double distance = origin.distanceTo(target, reach);
      if (distance > reach || survey == null) {
        return distance <= reach && reach > 0 ? distance : NEVER;
      }
      double end = survey.at(target.point());
      double top = Math.max(startHeight, end);
      if (!drone.flies(range(kind, distance, top, end))) {
        return NEVER;
      }
      // Most ground lies lower than the drone can afford, and needs no closer look.
      double cruise = top + drone.height();
      double spare = drone.spareClimb(kind, distance, cruise - startHeight, cruise - end);
      double harmless =
          Math.min(Math.min(top + spare, ABOVE_ALL_GROUND), drone.ceiling() - drone.height());
      top = highest(survey, target, distance, Math.max(top, harmless));
      return drone.flies(range(kind, distance, top, end)) ? distance : NEVER;
    }

    /** The height above the sea at which a leg is flown; infinity where it does not exist. */
    double cruiseHeight(Kind kind, Position target) {
      double distance = distance(kind, target);
      if (survey == null || distance == NEVER) {
        return distance;
      }
      double ends = Math.max(startHeight, survey.at(target.point()));
      return highest(survey, target, distance, ends) + drone.height();
    }

    /**
     * The length of a level leg that needs the same range as this one; or anything above the limit.
     * It is never less than the distance, so a spatial index can search by it.
     */
    double effort(Kind kind, Position target, double limit) {
      double distance = origin.distanceTo(target, limit);
      wasted += distance == NEVER ? 1 : 0;
      if (distance > limit || survey == null) {
        return distance;
      }
      double end = survey.at(target.point());
      double least = range(kind, distance, Math.max(startHeight, end), end);
      if (least == NEVER || drone.withRange(least).longest(kind) > limit) {
        return NEVER;
      }
      double range =
          range(kind, distance, highest(survey, target, distance, Math.max(startHeight, end)), end);
      wasted += range == NEVER ? COST_OF_A_WALK : 0;
      return drone.withRange(range).longest(kind);
    }

    /** The highest ground on the course, or the floor where that is higher. */
    private double highest(Survey heights, Position target, double distance, double floor) {
      if (geometry.obstacles() == null || distance == geometry.metric().distance(start, target)) {
        return heights.highest(start, target, floor);
      }
      List<Point> course = origin.pathTo(target);
      double top = floor;
      for (int i = 1; i < course.size() && !Double.isNaN(top); i++) {
        top =
            heights.highest(
                geometry.metric().position(course.get(i - 1)),
                geometry.metric().position(course.get(i)),
                top);
      }
      return top;
    }

    /** The range that a leg needs, given the highest ground on it and the ground at its end. */
    private double range(Kind kind, double distance, double top, double end) {
      double cruise = top + drone.height();
      return drone.clears(top)
          ? drone.rangeFor(kind, distance, cruise - startHeight, cruise - end)
          : NEVER;
    }
  }
}
