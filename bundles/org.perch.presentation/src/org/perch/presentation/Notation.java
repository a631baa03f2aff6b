package org.perch.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;
import org.perch.text.Phrases;

/**
 * How the numbers of one scenario are written. All fronts round alike and name the same unit.
 *
 * @param marksThousands false in the terminal, where a cost or a length is copied into the next
 *     command. Counts and demands are marked everywhere.
 * @param currency the name or sign of the money, or empty
 */
public record Notation(LengthUnit unit, boolean marksThousands, String currency) {
  /** Without a currency. */
  public Notation(LengthUnit unit, boolean marksThousands) {
    this(unit, marksThousands, "");
  }

  /** For the window and the report. */
  public static Notation of(Scenario scenario) {
    return new Notation(LengthUnit.of(scenario.space()), true, currencyOf(scenario));
  }

  public static Notation forTerminal(Scenario scenario) {
    return new Notation(LengthUnit.of(scenario.space()), false, currencyOf(scenario));
  }

  /** A count of sites is no sum of money, whatever currency was named. */
  private static String currencyOf(Scenario scenario) {
    String named = scenario.settings().find(SettingCatalogue.CURRENCY).orElse("").strip();
    return named.isEmpty() || Spending.countsSites(scenario) ? "" : named;
  }

  /** What stands before a sum: a sign, such as that of the euro. */
  public String beforeMoney() {
    boolean sign =
        !currency.isEmpty()
            && Character.getType(currency.charAt(currency.length() - 1))
                == Character.CURRENCY_SYMBOL;
    return sign ? currency : "";
  }

  /** What stands after a sum: a name, such as RWF. */
  public String afterMoney() {
    return currency.isEmpty() || !beforeMoney().isEmpty() ? "" : " " + currency;
  }

  private String inCurrency(String number) {
    boolean negative = number.startsWith("-");
    return (negative ? "-" : "")
        + beforeMoney()
        + number.substring(negative ? 1 : 0)
        + afterMoney();
  }

  /** What a person would call a place. */
  public static String name(Place place) {
    return place.name().isEmpty() ? place.id() : place.name();
  }

  /** The names of the first few places, and how many follow. */
  public static String names(List<Place> places) {
    return Phrases.some(allNames(places));
  }

  static String names(List<Place> places, int most) {
    return Phrases.some(allNames(places), most, ", ");
  }

  /** The names of the first few rows that were skipped, and how many follow. */
  static String rowNames(List<SkippedRow> rows, int most) {
    List<String> names = new ArrayList<>();
    for (SkippedRow row : rows) {
      names.add(row.label());
    }
    return Phrases.some(names, most, ", ");
  }

  private static List<String> allNames(List<Place> places) {
    List<String> names = new ArrayList<>();
    for (Place place : places) {
      names.add(name(place));
    }
    return names;
  }

  /** The stops of a flight, given by their site numbers. */
  public static String way(Scenario scenario, List<Integer> stops) {
    StringJoiner way = new StringJoiner(" → ");
    for (int site : stops) {
      way.add(name(scenario.site(site)));
    }
    return way.toString();
  }

  /** A position, latitude first on the earth. */
  public static String position(Point point, Space space) {
    if (space != Space.GEOGRAPHIC) {
      return "x " + Figures.grouped(point.x()) + ", y " + Figures.grouped(point.y());
    }
    return Figures.fixed(Math.abs(point.y()), 4)
        + (point.y() < 0 ? "° S, " : "° N, ")
        + Figures.fixed(Math.abs(point.x()), 4)
        + (point.x() < 0 ? "° W" : "° E");
  }

  /** A value with its unit; a dash where it is not finite. */
  public String write(ValueKind kind, double value) {
    if (!Double.isFinite(value)) {
      return Figures.NONE;
    }
    return switch (kind) {
      case TEXT, NUMBER -> Figures.grouped(value);
      case MONEY -> inCurrency(marked(Figures.rounded(value)));
      case COST -> inCurrency(marked(Figures.exact(value)));
      case LENGTH -> unit.after(marked(Figures.rounded(value)));
      case RADIUS -> unit.after(marked(Figures.exact(value)));
      case SHARE -> Figures.share(value);
      case MINUTES -> Figures.minutes(value);
      case SECONDS -> Figures.seconds(value);
    };
  }

  public String number(double value) {
    return write(ValueKind.NUMBER, value);
  }

  public String cost(double value) {
    return write(ValueKind.COST, value);
  }

  public String money(double value) {
    return write(ValueKind.MONEY, value);
  }

  public String minutes(double value) {
    return write(ValueKind.MINUTES, value);
  }

  public String length(double value) {
    return write(ValueKind.LENGTH, value);
  }

  /** As in "1 route" and "38 routes". */
  public String count(long count, String singular) {
    return number((double) count) + " " + Phrases.plural(count, singular, singular + "s");
  }

  public String count(long count, Role role) {
    return number((double) count) + " " + Phrases.plural(count, role.singular(), role.plural());
  }

  private String marked(String number) {
    return marksThousands ? Figures.markThousands(number) : number;
  }
}
