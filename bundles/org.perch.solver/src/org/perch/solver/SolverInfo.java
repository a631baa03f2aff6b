package org.perch.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.perch.model.Goal;

/** What a solver declares about itself. Listings, flags, forms and refusals follow from it. */
public final class SolverInfo {
  private final String id;
  private final String description;
  private final boolean exact;
  private final List<Option<?>> options;
  private final Set<Goal.Kind> goals;

  private SolverInfo(
      String id, String description, boolean exact, List<Option<?>> options, Set<Goal.Kind> goals) {
    this.id = id;
    this.description = description;
    this.exact = exact;
    this.options = List.copyOf(options);
    this.goals = Collections.unmodifiableSet(EnumSet.copyOf(goals));
  }

  /**
   * A heuristic with no options, which serves every reachable delivery.
   *
   * @param id what follows {@code --solver}: lower-case letters, digits, dots and hyphens
   * @param description one sentence for the user
   */
  public static SolverInfo of(String id, String description) {
    if (!id.matches("[a-z0-9][a-z0-9.-]*")) {
      throw new IllegalArgumentException(
          "A solver's id has lower-case letters, digits, dots and hyphens only, unlike '"
              + id
              + "'");
    }
    return new SolverInfo(id, description, false, List.of(), EnumSet.of(Goal.Kind.SERVE_ALL));
  }

  /** The same, declared to prove the optimum if it is given the time. */
  public SolverInfo asExact() {
    return new SolverInfo(id, description, true, options, goals);
  }

  /** The same, with one more option. */
  public SolverInfo withOption(Option<?> option) {
    if (options.stream().anyMatch(known -> known.name().equals(option.name()))) {
      throw new IllegalArgumentException("The option '" + option.name() + "' is declared twice");
    }
    List<Option<?>> more = new ArrayList<>(options);
    more.add(option);
    return new SolverInfo(id, description, exact, more, goals);
  }

  /** The same, supporting these goals too. */
  public SolverInfo withGoals(Goal.Kind... kinds) {
    Set<Goal.Kind> more = EnumSet.copyOf(goals);
    more.addAll(List.of(kinds));
    return new SolverInfo(id, description, exact, options, more);
  }

  /** What follows {@code --solver}. */
  public String id() {
    return id;
  }

  /** One sentence for the user. */
  public String description() {
    return description;
  }

  /** Whether it proves the optimum if it is given the time. */
  public boolean isExact() {
    return exact;
  }

  /** Its options, in the order declared. */
  public List<Option<?>> options() {
    return options;
  }

  /** The goals that it supports. Perch refuses the others on its behalf. */
  public Set<Goal.Kind> goals() {
    return goals;
  }
}
