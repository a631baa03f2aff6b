package org.perch.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A table that reads well in a terminal, and is Markdown too. Figures are set to the right. */
final class TextTable {
  static final String MISSING = "-";

  private final List<List<String>> rows = new ArrayList<>();

  TextTable(List<String> header) {
    rows.add(header);
  }

  void add(List<String> cells) {
    rows.add(cells);
  }

  void print(String title, BenchConsole console) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    console.print(title);
    console.print("");
    for (int number = 0; number < rows.size(); number++) {
      StringBuilder line = new StringBuilder("|");
      StringBuilder rule = new StringBuilder("|");
      for (int column = 0; column < widths.length; column++) {
        String cell = rows.get(number).get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(' ').append(column == 0 ? cell + padding : padding + cell).append(" |");
        rule.append("-".repeat(widths[column] + 1)).append(column == 0 ? "-|" : ":|");
      }
      console.print(line.toString());
      if (number == 0) {
        console.print(rule.toString());
      }
    }
    console.print("");
  }

  /** A number to about three digits, which is all that a timing has. */
  static String figure(double value) {
    return fixed(value, value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3);
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,." + decimals + "f", value)
        : MISSING;
  }
}
