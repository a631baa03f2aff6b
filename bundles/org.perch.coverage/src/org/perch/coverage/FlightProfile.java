package org.perch.coverage;

import java.util.ArrayList;
import java.util.List;

/**
 * A whole flight seen from the side, from its hub to its delivery. Heights are in metres above the
 * sea, and NaN without terrain.
 *
 * @param samples in the order in which they are flown. A climb or a landing is two samples at one
 *     distance, and so is a recharge, so that lines through them draw the flight.
 * @param stops the hub, each station and the delivery, as the drone arrives there
 * @param chargeOnReturn the share of a charge that is used once the drone is back from the delivery
 */
public record FlightProfile(List<Sample> samples, List<Sample> stops, double chargeOnReturn) {

  /**
   * One moment of a flight.
   *
   * @param distance flown since the hub
   * @param charge the share of a charge that is used since the last stop
   */
  public record Sample(double distance, double ground, double altitude, double charge) {}

  /** Keeps unchangeable copies. */
  public FlightProfile {
    samples = List.copyOf(samples);
    stops = List.copyOf(stops);
  }

  /** Of at least one leg, with about so many samples of the ground in all. No peak is lost. */
  public static FlightProfile of(List<Leg> legs, int steps) {
    double length = legs.stream().mapToDouble(Leg::distance).sum();
    List<Sample> samples = new ArrayList<>();
    List<Sample> stops = new ArrayList<>();
    double flown = 0;
    for (Leg leg : legs) {
      samples.add(new Sample(flown, leg.startHeight(), leg.startHeight(), 0));
      if (stops.isEmpty()) {
        stops.add(samples.get(0));
      }
      samples.add(new Sample(flown, leg.startHeight(), leg.cruiseHeight(), leg.shareAfter(0)));
      double[] ground = leg.profile(1 + (int) (steps * leg.distance() / length));
      for (int step = 0; step < ground.length; step++) {
        double along = leg.distance() * (step + 0.5) / ground.length;
        samples.add(
            new Sample(flown + along, ground[step], leg.cruiseHeight(), leg.shareAfter(along)));
      }
      flown += leg.distance();
      Sample landed = new Sample(flown, leg.endHeight(), leg.endHeight(), leg.shareOut());
      samples.add(new Sample(flown, leg.endHeight(), leg.cruiseHeight(), leg.shareOut()));
      samples.add(landed);
      stops.add(landed);
    }
    return new FlightProfile(samples, stops, legs.get(legs.size() - 1).share());
  }

  public double length() {
    return stops.get(stops.size() - 1).distance();
  }

  public boolean hasTerrain() {
    return !Double.isNaN(stops.get(0).ground());
  }
}
