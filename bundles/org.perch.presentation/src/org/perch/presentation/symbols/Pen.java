package org.perch.presentation.symbols;

/** The kinds of line. Width and dashes tell them apart as well as colour. */
public enum Pen {
  GRID("", Ink.GRID, 1, 0, 1),
  SHORE("", Ink.SHORE, 1, 0, 1),
  /** Between countries. */
  FRONTIER("", Ink.FRONTIER, 1.4, 0, 0.8),
  OUTLINE("Outline", Ink.OUTLINE, 1, 0, 0.7),
  LINK("Possible link", Ink.LINK, 1, 0, 0.3),
  REACH("Reach", Ink.REACH, 1, 0, 0.35),
  ZONE("No-fly zone", Ink.DANGER, 1.3, 0, 0.9),
  ZONE_OFF("Zone, switched off", Ink.DANGER, 1, 4, 0.45),
  LAST_LEG("Last leg", Ink.DELIVERY, 1, 3, 0.75),
  ROUTE("Route", Ink.STATION, 2.6, 0, 1),
  OUTDATED("Route (outdated)", Ink.CANDIDATE, 2.2, 7, 0.9),
  OTHER("Leg of the other plan", Ink.OTHER, 2, 5, 1),
  FLIGHT("Selected flights", Ink.GOOD, 4, 0, 1),
  FLIGHT_END("", Ink.GOOD, 1.8, 4, 1),
  REROUTED("Rerouted flights", Ink.GOOD, 3.4, 8, 1),
  SELECTED("", Ink.SELECTED, 2.2, 0, 1);

  private final String legend;
  private final Ink ink;
  private final double width;
  private final double dash;
  private final double opacity;

  Pen(String legend, Ink ink, double width, double dash, double opacity) {
    this.legend = legend;
    this.ink = ink;
    this.width = width;
    this.dash = dash;
    this.opacity = opacity;
  }

  /** Its line in the legend; empty where it needs none. */
  public String legend() {
    return legend;
  }

  public Ink ink() {
    return ink;
  }

  /** In points. */
  public double width() {
    return width;
  }

  /** The length of a dash, in points; 0 for a solid line. */
  public double dash() {
    return dash;
  }

  public double opacity() {
    return opacity;
  }
}
