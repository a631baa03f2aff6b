package org.perch.bench;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.PlanningException.Kind;
import org.perch.scenario.settings.SolverSettings;

/** A solver with its options, typed as in {@code paths:m=200:lambda=80}. */
public record Contender(String id, Map<String, String> options) {
  /** Keeps the options in the order of their names, so that a contender has one label. */
  public Contender {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** Reads one. Whether the solver and its options exist is the planner's to say. */
  public static Contender parse(String text) throws PlanningException {
    String[] parts = text.strip().split(":", -1);
    Map<String, String> options = new TreeMap<>();
    for (int index = 1; index < parts.length; index++) {
      int equals = parts[index].indexOf('=');
      if (equals < 1) {
        throw new PlanningException(
            Kind.BAD_INPUT,
            "--solver cannot be '" + text + "'.",
            "Write ID or ID:NAME=VALUE, as in paths:m=200.",
            null);
      }
      options.put(parts[index].substring(0, equals), parts[index].substring(equals + 1));
    }
    return new Contender(parts[0], options);
  }

  /** As it is typed. */
  public String label() {
    StringBuilder label = new StringBuilder(id);
    options.forEach((name, value) -> label.append(':').append(name).append('=').append(value));
    return label.toString();
  }

  /** This solver, with the time limit, threads and seed of these settings. */
  public SolverSettings under(SolverSettings shared) {
    return shared.withId(id).withOptions(options);
  }
}
