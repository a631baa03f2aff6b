package org.perch.presentation;

import java.util.List;
import java.util.StringJoiner;
import org.perch.model.plan.Plan;
import org.perch.presentation.KeyFigure.Rank;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;

/** The part of the {@link KeyFigures} that is about how long and how far drones fly. */
final class TimeFigures {
  private final Scenario scenario;
  private final Plan plan;
  private final Notation notation;

  private TimeFigures(Scenario scenario, Plan plan, Notation notation) {
    this.scenario = scenario;
    this.plan = plan;
    this.notation = notation;
  }

  /** None where nothing is flown. With a speed, minutes take the lead from distance. */
  static List<KeyFigure> of(Scenario scenario, Plan plan, Notation notation) {
    if (plan.servedCount() == 0) {
      return List.of();
    }
    TimeFigures all = new TimeFigures(scenario, plan, notation);
    DeliveryTimes times = DeliveryTimes.of(scenario, plan).orElse(null);
    return times == null
        ? List.of(all.longestFlight(Rank.HEADLINE), all.meanFlight())
        : List.of(
            all.meanTime(times),
            all.longestTime(times),
            all.reached(times),
            all.longestFlight(Rank.DETAIL),
            all.meanFlight());
  }

  /** A stop takes no time until one is given, which no reader would assume. */
  static boolean countsStops(Scenario scenario) {
    return scenario.settings().find(SettingCatalogue.STOP_TIME).orElse(0.0) > 0;
  }

  private KeyFigure meanTime(DeliveryTimes times) {
    String note = "(90% within " + notation.minutes(times.percentile(0.9)) + ")";
    KeyFigure mean =
        KeyFigure.of(Rank.HEADLINE, "Mean time", ValueKind.MINUTES, times.mean(), note, notation);
    return mean.inTerminal(
        mean.text() + " (90th percentile " + notation.minutes(times.percentile(0.9)) + ")");
  }

  private KeyFigure longestTime(DeliveryTimes times) {
    int slowest = longest(true);
    int stops = plan.stops(slowest).size() - 1;
    String uncounted =
        stops == 0 || countsStops(scenario)
            ? ""
            : ", not counting " + notation.count(stops, "charging stop");
    KeyFigure longest =
        KeyFigure.of(
            Rank.HEADLINE,
            "Longest time",
            ValueKind.MINUTES,
            times.longest(),
            "to " + name(slowest) + uncounted,
            notation);
    return longest.inTerminal(longest.text() + fromTo(slowest));
  }

  /** As in "31% within 10 min, 62% in 20, 95% in 30". */
  private KeyFigure reached(DeliveryTimes times) {
    StringJoiner words = new StringJoiner(", ");
    for (DeliveryTimes.Reached milestone : times.milestones()) {
      words.add(
          notation.write(ValueKind.SHARE, milestone.share())
              + (words.length() == 0
                  ? " within " + notation.minutes(milestone.minutes())
                  : " in " + notation.number(milestone.minutes())));
    }
    return KeyFigure.ofWords("Demand reached", words.toString());
  }

  /** With its stops, or it would alarm the owner of a drone that flies a tenth as far. */
  private KeyFigure longestFlight(Rank rank) {
    int farthest = longest(false);
    int count = plan.stops(farthest).size() - 1;
    String stops = count == 0 ? "without a stop" : "with " + notation.count(count, "charging stop");
    KeyFigure longest =
        KeyFigure.of(
            rank, "Longest flight", ValueKind.LENGTH, plan.flight(farthest), stops, notation);
    return longest.inTerminal(longest.text() + fromTo(farthest) + ", " + stops);
  }

  private KeyFigure meanFlight() {
    double flown = 0;
    for (int delivery = 0; delivery < plan.problem().deliveryCount(); delivery++) {
      flown += plan.isServed(delivery) ? plan.flight(delivery) : 0;
    }
    // The mean time beside it is weighted by demand.
    boolean differs = plan.problem().speed().isPresent() && KeyFigures.hasDemands(plan.problem());
    String note = "from hub to delivery" + (differs ? ", not weighted by demand" : "");
    return KeyFigure.of(
        Rank.DETAIL, "Mean flight", ValueKind.LENGTH, flown / plan.servedCount(), note, notation);
  }

  /** Stops take time, so the slowest delivery need not be the farthest. */
  private int longest(boolean inTime) {
    int found = Plan.NONE;
    double most = -1;
    for (int delivery = 0; delivery < plan.problem().deliveryCount(); delivery++) {
      double flight = inTime ? plan.effectiveFlight(delivery) : plan.flight(delivery);
      if (plan.isServed(delivery) && flight > most) {
        found = delivery;
        most = flight;
      }
    }
    return found;
  }

  private String fromTo(int delivery) {
    return ", from " + Notation.name(scenario.site(plan.hub(delivery))) + " to " + name(delivery);
  }

  private String name(int delivery) {
    return Notation.name(scenario.deliveries().places().get(delivery));
  }
}
