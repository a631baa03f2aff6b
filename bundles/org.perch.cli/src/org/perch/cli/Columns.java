package org.perch.cli;

import java.util.ArrayList;
import java.util.List;

/** A small table of text. */
final class Columns {
  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /** Each letter of {@code alignments} aligns a column: l or r. The header may be left out. */
  Columns(String alignments, String... header) {
    this.alignments = alignments;
    if (header.length > 0) {
      rows.add(List.of(header));
    }
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  List<String> lines() {
    int[] widths = new int[alignments.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append("  ")
            .append(alignments.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
