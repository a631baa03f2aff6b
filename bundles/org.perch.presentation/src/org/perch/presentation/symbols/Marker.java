package org.perch.presentation.symbols;

import org.perch.model.plan.Plan;
import org.perch.presentation.SiteRole;

/**
 * The symbol for a kind of place. Kinds differ in shape or size too, so that colour is never the
 * only sign.
 *
 * @param legend its line in the legend; empty where it needs none
 * @param size its width in points, where there is room
 */
public record Marker(String legend, Form form, double size, Ink ink, Fill fill) {
  public static final Marker HUB = ofRole(SiteRole.HUB, Form.SQUARE, 14, Ink.HUB, Fill.DOTTED);
  public static final Marker NEW_HUB =
      ofRole(SiteRole.NEW_HUB, Form.SQUARE, 17, Ink.GOOD, Fill.DOTTED);
  public static final Marker BACKUP_HUB =
      ofRole(SiteRole.BACKUP_HUB, Form.SQUARE, 14, Ink.GOOD, Fill.HOLLOW);
  public static final Marker HUB_CANDIDATE =
      new Marker("Hub candidate", Form.SQUARE, 9, Ink.CANDIDATE, Fill.HOLLOW);
  public static final Marker TERMINAL =
      ofRole(SiteRole.TERMINAL, Form.HEXAGON, 15, Ink.STATION, Fill.DOTTED);
  public static final Marker RELAY =
      ofRole(SiteRole.RELAY, Form.HEXAGON, 12, Ink.STATION, Fill.SOLID);
  public static final Marker BACKUP =
      ofRole(SiteRole.BACKUP, Form.HEXAGON, 13, Ink.STATION, Fill.HOLLOW);
  public static final Marker IDLE =
      ofRole(SiteRole.IDLE, Form.HEXAGON, 10, Ink.CANDIDATE, Fill.DOTTED);
  public static final Marker CANDIDATE =
      new Marker("Candidate", Form.DIAMOND, 9, Ink.CANDIDATE, Fill.HOLLOW);
  public static final Marker REQUIRED =
      new Marker("Required site", Form.DIAMOND, 24, Ink.GOOD, Fill.HOLLOW);
  public static final Marker FORBIDDEN =
      new Marker("Forbidden site", Form.CROSS, 9, Ink.DANGER, Fill.OPEN);

  /** A candidate that Perch has laid, on a spot that nobody has looked at. */
  public static final Marker GENERATED_CANDIDATE =
      new Marker("Generated candidate", Form.CIRCLE, 7, Ink.CANDIDATE, Fill.HOLLOW);

  /** Around a station that stands on one. */
  public static final Marker GENERATED =
      new Marker("On a generated site", Form.CIRCLE, 21, Ink.STATION, Fill.OPEN);

  public static final Marker DELIVERY =
      new Marker("Delivery", Form.CIRCLE, 5.5, Ink.DELIVERY, Fill.SOLID);
  public static final Marker BY_GROUND =
      new Marker("By ground", Form.TRIANGLE, 7, Ink.MUTED, Fill.SOLID);
  public static final Marker UNSERVED =
      new Marker("Not served", Form.TRIANGLE, 12, Ink.DANGER, Fill.SOLID);
  public static final Marker UNREACHABLE = UNSERVED.recoloured("Out of reach", Ink.DANGER);
  public static final Marker UNPROTECTED =
      new Marker("Cannot be protected", Form.TRIANGLE, 26, Ink.TEXT, Fill.OPEN);
  public static final Marker ONLY_SHOWN =
      new Marker("Only in this plan", Form.SQUARE, 19, Ink.GOOD, Fill.OPEN);
  public static final Marker ONLY_OTHER =
      new Marker("Only in the other plan", Form.PENTAGON, 14, Ink.OTHER, Fill.SOLID);
  public static final Marker FAILED =
      new Marker("Out of service", Form.CROSS, 22, Ink.SELECTED, Fill.OPEN);
  public static final Marker CUT_OFF =
      new Marker("Cut off", Form.TRIANGLE, 13, Ink.DANGER, Fill.HOLLOW);
  public static final Marker DEPENDENT =
      new Marker("Depends on it", Form.CIRCLE, 13, Ink.GOOD, Fill.SOLID);
  public static final Marker ONE_OF_SELECTED =
      new Marker("", Form.CIRCLE, 15, Ink.OTHER, Fill.OPEN);
  public static final Marker SELECTED = new Marker("", Form.CIRCLE, 23, Ink.SELECTED, Fill.OPEN);

  /** An outline. A polygon is regular, and has a corner at the top. */
  public enum Form {
    CIRCLE(0, 1),
    /** Upright, with rounded corners. */
    SQUARE(0, 1),
    CROSS(0, 0.8),
    TRIANGLE(3, 1.1),
    DIAMOND(4, 1),
    PENTAGON(5, 1),
    HEXAGON(6, 1);

    private final int corners;
    private final double scale;

    Form(int corners, double scale) {
      this.corners = corners;
      this.scale = scale;
    }

    /** Of a polygon; 0 for the other forms. */
    public int corners() {
      return corners;
    }

    /** The factor by which it looks as large as the other forms of the same size. */
    public double scale() {
      return scale;
    }
  }

  /** What is inside the outline. */
  public enum Fill {
    SOLID,
    /** Solid, with a dot of paper in the middle. */
    DOTTED,
    /** Paper. */
    HOLLOW,
    /** Whatever lies beneath. */
    OPEN
  }

  public static Marker of(SiteRole role) {
    return switch (role) {
      case HUB -> HUB;
      case NEW_HUB -> NEW_HUB;
      case BACKUP_HUB -> BACKUP_HUB;
      case HUB_NOT_BUILT -> HUB_CANDIDATE;
      case TERMINAL -> TERMINAL;
      case RELAY -> RELAY;
      case BACKUP -> BACKUP;
      case IDLE -> IDLE;
      case NOT_BUILT -> CANDIDATE;
    };
  }

  /** Of the deliveries that a plan does not fly to. Where there is a road, they are no failure. */
  public static Marker notFlown(Plan plan) {
    return plan.problem().hasGroundCost() ? BY_GROUND : UNSERVED;
  }

  Marker recoloured(String otherLegend, Ink otherInk) {
    return new Marker(otherLegend, form, size, otherInk, fill);
  }

  private static Marker ofRole(SiteRole role, Form form, double size, Ink ink, Fill fill) {
    return new Marker(role.label(), form, size, ink, fill);
  }
}
