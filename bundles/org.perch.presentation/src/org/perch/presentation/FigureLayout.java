package org.perch.presentation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.perch.model.Goal;
import org.perch.model.plan.Plan;
import org.perch.scenario.Scenario;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/** Where each of a plan's figures stands in the report, whose first page has room for few. */
public final class FigureLayout {
  private static final int MOST_TILES = 6;

  /** The headlines that move to the second page where there are too many, in this order. */
  private static final List<String> SPARED =
      List.of(
          "Mean time",
          "Network",
          "New hubs",
          "Saving",
          "Cost of sites",
          "Cost of a delivery",
          "Longest flight");

  /** The figures that a passage of the {@link Brief} tells at greater length. */
  private static final Set<String> TOLD =
      Set.of(
          "Left out",
          "By ground",
          "Skipped rows",
          "Hubs to build",
          "Demand reached",
          "Prices",
          "Drones",
          "Charging pads",
          "Cost of a delivery");

  /** A part of the report. */
  public enum Spot {
    /** In large type on the first page. */
    TILE,
    DETAIL,
    METHOD,
    /** In the words of the brief. */
    PASSAGE
  }

  /** A figure in its spot. The caption is the line under a tile, and otherwise empty. */
  public record Placed(KeyFigure figure, Spot spot, String caption) {}

  private FigureLayout() {}

  /** All the figures, in their order. */
  public static List<Placed> of(List<KeyFigure> figures, Scenario scenario, Plan plan) {
    Set<String> tiles = new HashSet<>();
    for (KeyFigure figure : figures) {
      if (figure.rank() == KeyFigure.Rank.HEADLINE) {
        tiles.add(figure.label());
      }
    }
    Headcount headcount = Headcount.of(scenario, plan.problem());
    // Where each delivery counts once, their number and their share say the same.
    boolean budget = plan.problem().goal().kind() == Goal.Kind.BUDGET;
    String same =
        budget ? "Served" : plan.problem().hasGroundCost() ? "Demand by air" : "Demand served";
    boolean repeats =
        !KeyFigures.hasDemands(plan.problem())
            && !(budget && headcount.lacksDemand())
            && tiles.remove(same);
    // Without the demand of the skipped rows, the share could read 100% beside those left out.
    if (headcount.lacksDemand() && !budget) {
      tiles.remove(same);
    }
    for (int i = 0; i < SPARED.size() && tiles.size() > MOST_TILES; i++) {
      tiles.remove(SPARED.get(i));
    }
    // Where length has no weight, the objective is only the cost on another scale.
    boolean costAlone = PlanWording.weightOfLength(plan.problem()) == 0;
    List<Placed> placed = new ArrayList<>();
    for (KeyFigure figure : figures) {
      if (tiles.contains(figure.label())) {
        placed.add(new Placed(figure, Spot.TILE, caption(figure, scenario, plan, headcount)));
      } else if (TOLD.contains(figure.label())
          || (repeats && figure.label().equals(same))
          || (costAlone && figure.label().equals(KeyFigures.OBJECTIVE))) {
        placed.add(new Placed(figure, Spot.PASSAGE, ""));
      } else {
        placed.add(
            new Placed(
                figure, figure.rank() == KeyFigure.Rank.METHOD ? Spot.METHOD : Spot.DETAIL, ""));
      }
    }
    return placed;
  }

  /** A note on a line of its own needs no brackets, and the brief splits the total. */
  private static String caption(
      KeyFigure figure, Scenario scenario, Plan plan, Headcount headcount) {
    String note = figure.note();
    if (figure.label().equals(KeyFigures.TOTAL_COST)) {
      return (plan.problem().hasGroundCost()
              ? "for sites, flying and road"
              : "for sites and flying")
          + (FleetFigures.arePriced(scenario, plan) ? ", without the drones" : "");
    } else if (figure.label().equals("Served") || figure.label().equals("By air")) {
      int all = headcount.deliveries();
      boolean share = plan.servedCount() < all && !KeyFigures.hasDemands(plan.problem());
      return "of "
          + Phrases.count(all, "delivery point")
          + (share ? " (" + Figures.share((double) plan.servedCount() / all) + ")" : "");
    } else if (note.isEmpty() && figure.kind() == ValueKind.COST) {
      return "to build";
    }
    boolean bracketed = note.startsWith("(") && note.indexOf(')') == note.length() - 1;
    return bracketed ? note.substring(1, note.length() - 1) : note;
  }
}
