package org.perch.presentation;

import java.util.List;
import org.perch.text.Figures;

/**
 * One figure of a plan, for every front. {@link KeyFigures} makes them.
 *
 * @param value for sorting and comparing
 * @param text the value as it is written
 * @param note what reads on after the text, as in "over 38 routes"; may be empty
 * @param line its row in the terminal's summary, a label and the words; empty where it has none
 */
public record KeyFigure(
    Rank rank,
    String label,
    ValueKind kind,
    double value,
    String text,
    String note,
    List<String> line) {

  /** How prominent a figure is. */
  public enum Rank {
    /** Part of the answer, and a tile in the report. */
    HEADLINE,
    /** What plans are compared by, but which says little of one plan alone. */
    MEASURE,
    /** What else the planner should know, such as the places that are left out. */
    DETAIL,
    /** How the plan came about. */
    METHOD;

    /** Whether it has a column where plans are listed or compared. */
    public boolean isCompared() {
      return this == HEADLINE || this == MEASURE;
    }
  }

  /** A figure whose row in the terminal is its {@link #phrase}. */
  static KeyFigure of(
      Rank rank, String label, ValueKind kind, double value, String note, Notation notation) {
    KeyFigure figure =
        new KeyFigure(rank, label, kind, value, notation.write(kind, value), note, List.of());
    return figure.inTerminal(figure.phrase());
  }

  /** A detail that is words, and has no value. */
  static KeyFigure ofWords(String label, String words) {
    return new KeyFigure(
        Rank.DETAIL, label, ValueKind.TEXT, Double.NaN, words, "", List.of(label, words));
  }

  /** The value with its note. */
  public String phrase() {
    return note.isEmpty() ? text : text + " " + note;
  }

  /**
   * How much more it is than the same figure of another plan; for a share, in percentage points.
   */
  public String against(KeyFigure other) {
    double more = (kind == ValueKind.SHARE ? 100 : 1) * (value - other.value);
    boolean inTenths = kind == ValueKind.SHARE || kind == ValueKind.MINUTES;
    return Figures.signed(inTenths ? Math.round(10 * more) / 10.0 : more);
  }

  /** The same, with a row that says more, as the terminal has no map or table beside it. */
  KeyFigure inTerminal(String words) {
    return inTerminal(label, words);
  }

  KeyFigure inTerminal(String name, String words) {
    return new KeyFigure(rank, label, kind, value, text, note, List.of(name, words));
  }

  /** The same, where the terminal's other rows already imply it. */
  KeyFigure notInTerminal() {
    return new KeyFigure(rank, label, kind, value, text, note, List.of());
  }
}
