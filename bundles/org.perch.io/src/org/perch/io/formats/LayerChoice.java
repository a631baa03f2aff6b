package org.perch.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.InputException;
import org.perch.io.cells.Headers;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/** Which of a file's layers are read. */
final class LayerChoice {
  private LayerChoice() {}

  /**
   * For a table: the chosen layer; or else the one named after it; or else the only one, or only
   * likely one.
   */
  static String one(
      String source, List<String> names, List<String> likely, @Nullable String chosen, String table)
      throws InputException {
    if (chosen != null) {
      return chosen(source, names, chosen);
    }
    List<String> named = namedAfter(names, table);
    for (List<String> choice : named.isEmpty() ? List.of(names, likely) : List.of(named)) {
      if (choice.size() == 1) {
        return choice.get(0);
      }
    }
    throw unclear(source, names, table);
  }

  /** The layers with a table's very name, or else those with its word in their names. */
  static List<String> namedAfter(List<String> names, String table) {
    if (table.isEmpty()) {
      return List.of();
    }
    List<String> same =
        names.stream().filter(name -> name.strip().equalsIgnoreCase(table)).toList();
    List<String> named =
        same.isEmpty()
            ? names.stream().filter(name -> Headers.isNamedAfter(name, table)).toList()
            : same;
    return named.isEmpty()
        ? names.stream().filter(name -> Headers.mentions(name, table)).toList()
        : named;
  }

  /**
   * For shapes, all layers count unless one is chosen or has the very name, as a lost zone is the
   * worse fault.
   */
  static List<String> many(
      String source, List<String> names, @Nullable String chosen, String table, List<Finding> notes)
      throws InputException {
    if (names.isEmpty()) {
      throw new InputException(
          source, "It holds only tables, and no shapes.", "Check that it is the right file.");
    }
    if (chosen != null) {
      return List.of(chosen(source, names, chosen));
    }
    List<String> same =
        names.stream().filter(name -> name.strip().equalsIgnoreCase(table)).toList();
    List<String> others = names.stream().filter(name -> !same.contains(name)).toList();
    Finding.Location file = new Finding.Location(source, 0, "");
    if (!same.isEmpty() && !others.isEmpty()) {
      notes.add(
          Finding.of(
              Finding.Severity.WARNING,
              file,
              "Only the layer "
                  + Spelling.quote(same.get(0))
                  + " is read, and not "
                  + Spelling.list(others)
                  + ".",
              "To have all of them read, rename that layer."));
    } else if (others.size() > 1) {
      notes.add(
          Finding.of(
              Finding.Severity.NOTE,
              file,
              "All its layers are read: " + Spelling.list(names) + ".",
              choose(table, names)));
    }
    return same.isEmpty() ? names : same;
  }

  /** Gives each shape the property {@code layer}, by which a filter can choose among several. */
  static ShapeLayer marked(ShapeLayer layer, String name) {
    layer.shapes().forEach(shape -> shape.properties().putIfAbsent("layer", name));
    return layer;
  }

  /** The layers, with notes about their choice added to the first. */
  static List<ShapeLayer> noted(List<ShapeLayer> layers, List<Finding> notes) {
    List<ShapeLayer> noted = new ArrayList<>(layers);
    ShapeLayer first = layers.get(0);
    noted.set(
        0,
        new ShapeLayer(
            first.source(),
            first.shapes(),
            first.crs(),
            Stream.concat(notes.stream(), first.findings().stream()).toList()));
    return noted;
  }

  static String chosen(String source, List<String> names, String chosen) throws InputException {
    if (names.contains(chosen)) {
      return chosen;
    }
    for (String name : names) {
      if (name.strip().equalsIgnoreCase(chosen.strip())) {
        return name;
      }
    }
    throw new InputException(
        source,
        "There is no layer " + Spelling.quote(chosen) + ".",
        Spelling.suggestion(chosen, names) + "The layers are " + Spelling.list(names) + ".");
  }

  static InputException unclear(String source, List<String> names, String table) {
    return new InputException(
        source,
        "It is not clear which layer to read: " + Spelling.list(names) + ".",
        choose(table, names));
  }

  static Sentence choose(String table, List<String> names) {
    return Sentence.of(
        "Choose one, as in ",
        ReadingOption.SHEET.with(
            Spelling.quote((table.isEmpty() ? "" : table + "=") + names.get(0))),
        ".");
  }
}
