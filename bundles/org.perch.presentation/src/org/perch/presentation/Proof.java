package org.perch.presentation;

import org.perch.model.Goal;
import org.perch.model.plan.Plan;
import org.perch.model.util.Proofs;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Solution;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/**
 * What is known of how good a plan is, in a planner's words.
 *
 * @param verdict whether there is a proof and if not why, as in "Stopped before a proof"
 * @param claim what can be said of other plans, as a clause
 * @param namesObjective whether the claim speaks of the objective, which a front may then explain
 */
public record Proof(Grade grade, String verdict, String claim, boolean namesObjective) {
  /** A wider gap would read as 100%, which tells a planner nothing. */
  private static final double USELESS_GAP = 0.99;

  /** Within this gap, the data is less sure than the plan, so that no warning is due. */
  private static final double SMALL_GAP = 0.01;

  /** How much was proved. */
  public enum Grade {
    OPTIMAL("Proved optimal", "optimal"),
    /** Under a budget no plan serves more, though one might serve as much more cheaply. */
    MOST_DEMAND("Serves the most possible", "serves most"),
    NEAR("Within 1% of the best", "within 1%"),
    /** Under a budget the bound on the demand is that close, whatever is known of the cost. */
    NEAR_DEMAND("Within 1% of the most demand", "demand within 1%"),
    /** The scenario has changed since the plan was made. */
    OUTDATED("Outdated", "outdated"),
    /** A plan file claims a proof, but does not say for which input. */
    UNCONFIRMED("Proof unconfirmed", "unconfirmed"),
    NOT_PROVED("Not proved optimal", "not proved");

    private final String label;
    private final String word;

    Grade(String label, String word) {
      this.label = label;
      this.word = word;
    }

    /** Whether the plan is as good as a planner needs, so that nothing warns of it. */
    public boolean isGood() {
      return this == OPTIMAL || this == MOST_DEMAND || this == NEAR || this == NEAR_DEMAND;
    }

    /** For a badge. */
    public String label() {
      return label;
    }

    /** For a table's cell. */
    public String word() {
      return word;
    }
  }

  /** The proof of a plan that minimises the objective. */
  public static Proof of(Solution solution, Notation notation) {
    if (!solution.changesSince().isEmpty()) {
      return outdated();
    } else if (solution.unconfirmed().isPresent()) {
      return unconfirmed(solution.unconfirmed().get(), solution.plan(), notation);
    }
    Plan plan = solution.plan();
    boolean weighs = !isByCost(plan) && !isShortestAtItsCost(plan);
    if (solution.isOptimal()) {
      return new Proof(Grade.OPTIMAL, Grade.OPTIMAL.label, noneBetter(plan, notation), weighs);
    }
    boolean hasGap = solution.isDemandProved() && solution.gap().orElse(1) <= USELESS_GAP;
    String claim;
    if (!solution.isDemandProved() && solution.demandBound().isPresent()) {
      claim =
          servesNoMoreThan(solution.demandBound().getAsDouble(), plan, notation)
              + ", and this one serves "
              + notation.number(plan.demandServed());
    } else if (!hasGap) {
      claim =
          (servesMost(solution) ? noPlan(plan) + " serves more demand; " : "")
              + unbounded(solution, "better");
    } else if (isShortestAtItsCost(plan)) {
      claim =
          "no plan at this cost is more than "
              + Figures.percentUp(solution.gap().orElse(1))
              + " shorter";
    } else {
      boolean budget = plan.problem().goal().kind() == Goal.Kind.BUDGET;
      String gap = "more than " + Figures.percentUp(solution.gap().orElse(1));
      claim =
          isByCost(plan)
              ? (budget
                      ? "no plan serves more demand, and none that serves as much is "
                      : noRival(plan, notation) + " is ")
                  + gap
                  + " cheaper"
              : (budget
                      ? "no plan serves more demand, and none as much with"
                      : noRival(plan, notation) + " has")
                  + " an objective "
                  + gap
                  + " lower";
    }
    Grade grade = servesMost(solution) ? Grade.MOST_DEMAND : near(leadingGap(solution), plan);
    String verdict = grade == Grade.MOST_DEMAND ? grade.label : whyNot(solution.ending());
    return new Proof(grade, verdict, claim, weighs && hasGap);
  }

  /** For a run that ended at its limit, clauses that tell whether more time would help. */
  static String useOfTime(Solution solution, double prepareSeconds) {
    if (solution.ending() != Solution.Ending.TIME_LIMIT) {
      return "";
    }
    // The limit counts from when reading begins, so the solver may have had little of it.
    String preparing =
        prepareSeconds > solution.seconds() / 4
            ? ", after " + Figures.seconds(prepareSeconds) + " of reading and preparing"
            : "";
    return solution.lastImproved().isEmpty()
        ? preparing
        : preparing
            + "; the plan last improved at "
            + Figures.seconds(solution.lastImproved().getAsDouble());
  }

  private static boolean servesMost(Solution solution) {
    return solution.plan().problem().goal().kind() == Goal.Kind.BUDGET && solution.isDemandProved();
  }

  /** The gap in what was asked for first: under a budget the demand, else the objective; or NaN. */
  static double leadingGap(Solution solution) {
    if (solution.plan().problem().goal().kind() != Goal.Kind.BUDGET) {
      return solution.gap().orElse(Double.NaN);
    }
    double most = solution.demandBound().orElse(Double.NaN);
    return solution.isDemandProved() ? 0 : (most - solution.plan().demandServed()) / most;
  }

  private static Grade near(double gap, Plan plan) {
    Grade close = plan.problem().goal().kind() == Goal.Kind.BUDGET ? Grade.NEAR_DEMAND : Grade.NEAR;
    return gap <= SMALL_GAP * (1 + 1e-12) ? close : Grade.NOT_PROVED;
  }

  private static Proof outdated() {
    return graded(
        Grade.OUTDATED,
        "the scenario has changed since this plan was made, so nothing is proved of it now");
  }

  /** Whether it is a point of the front of length, whose objective nobody asked for. */
  static boolean isShortestAtItsCost(Plan plan) {
    return plan.problem().goal().kind() == Goal.Kind.COST_CAP && plan.problem().theta() == 1;
  }

  /** At a weight of 0 the objective is the cost on another scale, and cost is the plainer word. */
  private static boolean isByCost(Plan plan) {
    return Spending.applies(plan) || plan.problem().theta() == 0;
  }

  private static String unbounded(Solution solution, String better) {
    boolean weak = solution.isDemandProved() && solution.bound().orElse(0) > 0;
    return "the plan is valid, but "
        + (weak ? "its bound is too weak to say" : "there is no bound on")
        + " how much "
        + better
        + " one could be"
        + (weak && solution.ending() == Solution.Ending.TIME_LIMIT
            ? ". Give it a longer time limit"
            : "");
  }

  /** Under a cost cap, a dearer plan may well be better. */
  private static String noRival(Plan plan, Notation notation) {
    Goal goal = plan.problem().goal();
    return goal.kind() == Goal.Kind.COST_CAP
        ? "no plan within the cost cap of " + notation.cost(goal.limit())
        : "no plan";
  }

  private static String noneBetter(Plan plan, Notation notation) {
    boolean money = isByCost(plan);
    if (plan.problem().goal().kind() == Goal.Kind.BUDGET) {
      return noPlan(plan)
          + " serves more demand, or as much "
          + (money ? "for less" : "with a lower objective");
    } else if (isShortestAtItsCost(plan)) {
      return "no plan at this cost is shorter";
    } else if (!money) {
      return noRival(plan, notation) + " has a lower objective";
    } else if (!plan.problem().hasGroundCost()) {
      return noRival(plan, notation) + " costs less";
    } else if (plan.servedCount() == 0) {
      return "flying does not pay, and no plan costs less";
    }
    return plan.newHubCount() + plan.stationCount() == 0
        ? "flying pays only from the hubs that exist, and no plan costs less"
        : "no plan costs less";
  }

  private static String noPlan(Plan plan) {
    return Topics.servesMost(plan.problem().goal()) ? "no plan" : "no plan within the budget";
  }

  private static String servesNoMoreThan(double demand, Plan plan, Notation notation) {
    return noPlan(plan) + " serves a demand of more than " + notation.number(demand);
  }

  /** The proof of a trade-off, which is about cost and value and not the objective. */
  public static Proof of(FrontPoint point, Notation notation) {
    if (!point.solution().changesSince().isEmpty()) {
      return outdated();
    }
    Proof proof =
        point.kind() == FrontKind.DEMAND ? ofDemand(point, notation) : ofLength(point, notation);
    return point.proved()
        ? proof
        : new Proof(near(point.gap().orElse(1), point.plan()), proof.verdict, proof.claim, false);
  }

  private static Proof ofLength(FrontPoint point, Notation notation) {
    double gap = point.gap().orElse(1);
    if (point.proved()) {
      return graded(
          Grade.OPTIMAL,
          "no plan is cheaper without being longer, or shorter without costing more");
    } else if (point.solution().isOptimal()) {
      return graded(
          Grade.NOT_PROVED, "no plan at this cost is shorter, but a cheaper one might be as short");
    } else if (gap > USELESS_GAP) {
      return graded(Grade.NOT_PROVED, unbounded(point.solution(), "shorter"));
    }
    String shortest = FrontWording.length(point, point.bound().orElse(0), notation);
    return graded(
        Grade.NOT_PROVED,
        "no plan at this cost is shorter than "
            + shortest
            + ", which is "
            + Figures.percentUp(gap)
            + " less");
  }

  private static Proof ofDemand(FrontPoint point, Notation notation) {
    if (point.proved()) {
      return graded(
          Grade.OPTIMAL,
          "no plan is cheaper without serving less, or serves more without costing more");
    }
    return graded(
        Grade.NOT_PROVED,
        point.solution().isDemandProved()
            ? "no plan at this cost serves more, but a cheaper one might serve as much"
            : "no plan at this cost serves a demand of more than "
                + notation.number(point.bound().orElse(Double.NaN)));
  }

  /** The proof of a trade-off in a few words, for a table's cell. */
  public static String brief(FrontPoint point) {
    double gap = point.gap().orElse(0);
    if (!point.solution().changesSince().isEmpty()) {
      return Grade.OUTDATED.word;
    } else if (point.proved()) {
      return Grade.OPTIMAL.word;
    }
    return gap <= Proofs.TOLERANCE
        ? Grade.NOT_PROVED.word
        : Grade.NOT_PROVED.word
            + ", "
            + Phrases.keyword(point.kind())
            + " within "
            + Figures.percentUp(gap);
  }

  /** A gap as it is shown: rounded up, unless it is small enough to count as a proof. */
  public static String gap(double gap) {
    return Double.isNaN(gap) ? Figures.NONE : Figures.percentUp(gap <= Proofs.TOLERANCE ? 0 : gap);
  }

  public String sentence() {
    return verdict + ": " + claim + ".";
  }

  /** The sentence, without what the grade's label beside it already says. */
  public String besideLabel() {
    return verdict.equals(grade.label) || grade.isGood()
        ? Phrases.capital(claim) + "."
        : sentence();
  }

  private static Proof unconfirmed(Solution.Claim claim, Plan plan, Notation notation) {
    String said = "the plan is optimal";
    if (!claim.optimal()) {
      double mostDemand = claim.demandBound().orElse(0);
      said =
          mostDemand > plan.demandServed() * (1 + Proofs.TOLERANCE)
              ? servesNoMoreThan(mostDemand, plan, notation)
              : "its gap is " + gap(claim.gap(plan).orElse(1));
    }
    return graded(
        Grade.UNCONFIRMED,
        "the plan's file says that "
            + said
            + ", but not for which input. Solve again to confirm it");
  }

  private static Proof graded(Grade grade, String claim) {
    return new Proof(grade, grade.label, claim, false);
  }

  private static String whyNot(Solution.Ending ending) {
    return switch (ending) {
      case FINISHED -> Grade.NOT_PROVED.label;
      case TIME_LIMIT -> "The time limit came before a proof";
      case GAP -> "As close to the best as was asked";
      case STOPPED -> "Stopped before a proof";
      case FAULT -> "The solver failed before a proof";
    };
  }
}
