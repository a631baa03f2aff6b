package org.perch.presentation;

import java.util.ArrayList;
import java.util.List;
import org.perch.checks.Prepared;
import org.perch.coverage.Drone;
import org.perch.coverage.Leg;
import org.perch.model.plan.Plan;
import org.perch.scenario.Scenario;
import org.perch.text.Figures;

/**
 * A flight seen from the side, from its hub to its delivery.
 *
 * @param stops the names of the hub, the stations and the delivery
 * @param usable the share of a charge that is not the reserve
 */
public record FlightProfile(List<Stretch> legs, List<String> stops, double usable) {
  public static final String CRUISE = "Cruise height";
  public static final String GROUND = "Ground";
  public static final String CHARGE = "Charge used";
  public static final String WAY_BACK = "For the way back";
  public static final String RESERVE = "Reserve";

  /**
   * A leg with what is drawn of it.
   *
   * @param start how far the flight has come before it
   * @param ground the highest ground in each of its equal parts; empty without terrain
   */
  public record Stretch(Leg leg, double start, double[] ground) {
    public double end() {
      return start + leg.distance();
    }
  }

  /** Of a served delivery, with about so many heights of the ground in all. No peak is lost. */
  public static FlightProfile of(Prepared prepared, Plan plan, int delivery, int steps) {
    Scenario scenario = prepared.scenario();
    List<Integer> sites = plan.stops(delivery);
    double length = plan.flight(delivery);
    List<Stretch> legs = new ArrayList<>();
    double flown = 0;
    for (Leg leg : prepared.flight(sites, delivery)) {
      int parts = length == 0 ? 1 : 1 + (int) (steps * leg.distance() / length);
      legs.add(new Stretch(leg, flown, leg.profile(parts)));
      flown += leg.distance();
    }
    List<String> stops = new ArrayList<>();
    for (int site : sites) {
      stops.add(Notation.name(scenario.site(site)));
    }
    stops.add(Notation.name(scenario.deliveries().places().get(delivery)));
    return new FlightProfile(legs, stops, Drone.of(scenario).usable());
  }

  public double length() {
    return legs.get(legs.size() - 1).end();
  }

  public boolean hasTerrain() {
    return legs.get(0).leg().hasTerrain();
  }

  /** What the way out climbs, with each leg in whole metres. */
  public long climb() {
    return legs.stream().mapToLong(stretch -> Math.round(stretch.leg().climbOut())).sum();
  }

  /** The greatest {@link Leg#share} of its legs. */
  public double hardest() {
    return legs.stream().mapToDouble(stretch -> stretch.leg().share()).max().orElseThrow();
  }

  /** Its figures in a line. */
  public String summary(Notation notation) {
    return notation.length(length())
        + ", with "
        + notation.count(legs.size() - 1, "charging stop")
        + ". "
        + caption(hasTerrain(), notation.number((double) climb()), Figures.share(hardest()));
  }

  /** The figures that only a profile has. The report fills in each flight's own. */
  public static String caption(boolean terrain, String metres, String hardest) {
    return (terrain ? "It climbs " + metres + " m. " : "")
        + "Its hardest leg takes "
        + hardest
        + " of a charge.";
  }
}
