package org.perch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.perch.model.Goal;
import org.perch.model.plan.Plan;
import org.perch.planning.Fakes;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Notation;
import org.perch.presentation.Questions;
import org.perch.presentation.listings.DeliveryListing;
import org.perch.presentation.listings.SiteListing;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;

/** The report of plans with new hubs, minutes and money. */
class QuestionsBrowserTest extends InBrowser {
  @Test
  void showsEveryCellOfEachOfThePlannersQuestions() throws Exception {
    for (Scenario scenario : Questions.all()) {
      Outcome outcome = show(Questions.solve(scenario));
      Notation notation = Notation.of(scenario);
      assertSameCells("siteListing", new SiteListing(scenario, outcome.plan()), notation);
      assertSameCells(
          "deliveryListing",
          new DeliveryListing(outcome.prepared(), outcome.plan(), outcome.unprotected()),
          notation);
      browser.click("#mode-outages");
      browser.click("#outages tbody tr");
      assertThat(browser.text("body")).doesNotContain("NaN", "undefined", "Infinity", "remote");
    }
  }

  @Test
  void coloursDeliveriesByMinutesAndChartsThem() throws Exception {
    show(Questions.solve(Questions.priced()));

    assertThat(browser.text("#lead"))
        .isEqualTo(
            "1 existing hub, 1 new hub and 1 charging station serve 3 of 4 delivery points (90% of"
                + " the demand) within 14 min, at a total cost of 109.");
    assertThat(browser.text("#spending li"))
        .isEqualTo("Hubs 10 (9.1%) Stations 1 (0.91%) Flying 98 (89.9%)");
    assertThat(browser.text("#settings"))
        .contains("Speed")
        .doesNotContainIgnoringCase("theta", "θ");
    assertThat(browser.text("#hubs tbody")).contains("base New hub").doesNotContain("spare");
    assertThat(browser.text("#legend")).contains("New hub", "Up to 3 min", "12 to 15 min");
    assertThat(
            browser
                .run(
                    "return [...document.querySelectorAll('#minutes .reached')].map((e) =>"
                        + " e.textContent).join()")
                .asText())
        .isEqualTo("70%,70%,70%,70%,90%");
    assertThat(List.of(pixels("MINUTES_1"), pixels("MINUTES_5"))).doesNotContain(0);
    assertThat(pixels("MINUTES_2")).isZero();

    browser.click("#layers summary");
    browser.click("#layer-minutes");
    assertThat(pixels("MINUTES_5")).isZero();
    assertThat(browser.text("#legend")).doesNotContain("Up to 3 min");
  }

  @Test
  void drawsOnlyTheReachThatALimitOnTimeLeaves() throws Exception {
    show(Questions.solve(Questions.timed().with(SettingCatalogue.MAX_TIME, 14.0)));

    browser.click("#layers summary");
    browser.click("#layer-reach");
    assertThat(browser.text("#legend")).contains("Reach within 14 min");
    // The hubs keep the radius of 5, and the flight to the station has taken 10 of the 14 minutes.
    assertThat(
            browser
                .run("return view.plan.open.map((site) => view.plan.radius(site)).join()")
                .asText())
        .isEqualTo("5,5,4");
  }

  @Test
  void reroutesByTheQuickestWayAndTellsTrueDistances() throws Exception {
    Scenario scenario =
        Fakes.with(Fakes.fork(), s -> s.withGoal(Goal.resilient()))
            .with(SettingCatalogue.SPEED, 60.0)
            .with(SettingCatalogue.STOP_TIME, 7.0);
    show(Questions.solve(scenario));

    browser.click("#mode-outages");
    browser.run("select({ site: 1 })");
    assertThat(browser.text("#panel li")).contains("far, by end +4", "half, by side +4");
  }

  @Test
  void showsEachPlanOfAFrontThatDropsADeliveryOnTheWay() throws Exception {
    Scenario scenario = Questions.priced();
    Front front = Fakes.bruteForce().front(scenario, FrontKind.DEMAND, Monitor.SILENT);
    new ResultFolder(folder, List.of()).write(front);
    browser.open(folder.resolve("report.html"));

    assertThat(front.points())
        .map(point -> point.plan().isServed(1))
        .containsExactly(false, true, false, true);
    for (int index = 0; index < front.points().size(); index++) {
      Plan plan = front.points().get(index).plan();
      browser.run("choosePlan(arguments[0])", index);
      assertSameCells("siteListing", new SiteListing(scenario, plan), Notation.of(scenario));
      assertSameCells(
          "deliveryListing",
          new DeliveryListing(front.prepared(), plan, List.of()),
          Notation.of(scenario));
    }
  }

  @Test
  void showsPlansWithoutStationsOrFlights() throws Exception {
    show(Questions.solve(Questions.basesOnly()));
    assertThat(browser.text("header, #figures, #proof, #details, #network, #workings, #tables th"))
        .doesNotContainIgnoringCase("station", " route");

    show(Questions.solve(Questions.againstTheRoad(1).withTable(Role.HUB, Table.EMPTY)));
    assertThat(browser.text("#lead")).startsWith("Flying does not pay");
    assertThat(browser.text("#legend")).contains("By ground").doesNotContain("Not served");
    assertThat(pixels("DANGER")).isZero();
  }
}
