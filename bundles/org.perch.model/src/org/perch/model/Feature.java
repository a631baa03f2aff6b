package org.perch.model;

/**
 * A rule of the model that not every solver knows. A problem lists {@linkplain Problem#features
 * those that it uses}, a solver declares those that it supports, and Perch refuses the rest on the
 * solver's behalf. Later releases add more, and a solver never meets one that it did not declare.
 */
public enum Feature {
  /** See {@link Goal.Kind#BUDGET}. */
  BUDGET("a budget"),
  /** See {@link Goal.Kind#COVERAGE}. */
  COVERAGE("a coverage share"),
  /** See {@link Goal.Kind#RESILIENT}. */
  RESILIENT("resilient plans"),
  /** See {@link Goal.Kind#COST_CAP}. */
  COST_CAP("the trade-offs"),
  /** A budget whose limit is infinite. See {@link Goal#serveMost}. */
  SERVE_MOST("serving the most"),
  /** Hubs that a design may open, up to {@link Problem#maxNewHubs}. */
  HUB_CANDIDATES("hub candidates"),
  /** See {@link Problem#flightLimit}. */
  FLIGHT_LIMITS("limits on flights"),
  /** The objective is money. See {@link Problem#flightCost}. */
  FLIGHT_COST("a flight cost"),
  /** See {@link Problem#groundCost}. It comes only with {@link #FLIGHT_COST}. */
  GROUND_COST("a ground cost"),
  /** See {@link Problem#hasResilientHubs}. */
  RESILIENT_HUBS("resilient hubs");

  private final String phrase;

  Feature(String phrase) {
    this.phrase = phrase;
  }

  /** Its name within a sentence, as in "the solver does not support a budget". */
  public String phrase() {
    return phrase;
  }
}
