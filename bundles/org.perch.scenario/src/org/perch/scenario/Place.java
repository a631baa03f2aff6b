package org.perch.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.scenario.settings.BadValueException;
import org.perch.text.Figures;

/**
 * One row of a table. Cost and status count for both kinds of candidate, and demand for deliveries.
 *
 * @param name empty where there is none
 * @param point null only where distances are given as tables
 * @param extra the other columns, in their order, which the exports carry along
 * @param row the row of its file, as a spreadsheet numbers it, or 0 where it came from none
 */
public record Place(
    String id,
    String name,
    @Nullable Point point,
    double cost,
    Status status,
    double demand,
    Map<String, String> extra,
    int row) {

  /**
   * The other column that marks a site as placed by Perch, with {@code grid}, {@code fill} or
   * {@code relay}. As a plain column it lasts through every table, scenario file and export.
   */
  public static final String GENERATED = "generated";

  /** Keeps an unchangeable copy of the other columns. */
  public Place {
    extra = extra.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(extra));
  }

  /** A place with no name and the default cost, status and demand. */
  public static Place at(String id, @Nullable Point point) {
    return new Place(
        id, "", point, Amount.COST.preset(), Status.CANDIDATE, Amount.DEMAND.preset(), Map.of(), 0);
  }

  /** How a message refers to it: the id, and the name where there is one. */
  public String label() {
    return name.isEmpty() || name.equals(id) ? id : id + " (" + name + ")";
  }

  /** Whether Perch placed it, so that nobody may have looked at the spot. */
  public boolean isGenerated() {
    return List.of("grid", "fill", "relay").contains(extra.getOrDefault(GENERATED, ""));
  }

  /** NaN where a column that overrides a setting is missing, empty or unreadable. */
  public double amount(Amount amount) {
    return switch (amount) {
      case COST -> cost;
      case DEMAND -> demand;
      case MAX_TIME, GROUND_COST -> override(amount);
    };
  }

  private double override(Amount amount) {
    String header = header(amount);
    try {
      return amount.read(header, extra.getOrDefault(header, ""));
    } catch (BadValueException e) {
      return Double.NaN;
    }
  }

  /** The header among its other columns that names an amount, or else the usual one. */
  public String header(Amount amount) {
    if (!extra.containsKey(amount.key())) {
      for (String header : extra.keySet()) {
        if (amount.isNamedBy(header)) {
          return header;
        }
      }
    }
    return amount.key();
  }

  public Place withAmount(Amount amount, double value) {
    return switch (amount) {
      case COST -> withCost(value);
      case DEMAND -> withDemand(value);
      case MAX_TIME, GROUND_COST -> {
        Map<String, String> changed = new LinkedHashMap<>(extra);
        String header = header(amount);
        boolean otherUnit = Double.isFinite(value) && !amount.unitIn(header).orElse("").isEmpty();
        changed.put(header, Figures.full(value) + (otherUnit ? "min" : ""));
        yield withExtra(changed);
      }
    };
  }

  public Place withRow(int value) {
    return new Place(id, name, point, cost, status, demand, extra, value);
  }

  public Place withId(String value) {
    return new Place(value, name, point, cost, status, demand, extra, row);
  }

  public Place withName(String value) {
    return new Place(id, value, point, cost, status, demand, extra, row);
  }

  public Place withPoint(@Nullable Point value) {
    return new Place(id, name, value, cost, status, demand, extra, row);
  }

  public Place withCost(double value) {
    return new Place(id, name, point, value, status, demand, extra, row);
  }

  public Place withStatus(Status value) {
    return new Place(id, name, point, cost, value, demand, extra, row);
  }

  public Place withDemand(double value) {
    return new Place(id, name, point, cost, status, value, extra, row);
  }

  public Place withExtra(Map<String, String> value) {
    return new Place(id, name, point, cost, status, demand, value, row);
  }
}
