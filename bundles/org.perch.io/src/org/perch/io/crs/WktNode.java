package org.perch.io.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/**
 * A keyword of well-known text with what its brackets hold, as in {@code UNIT["metre",1]}.
 *
 * @param keyword in capitals; empty for one that is missing
 * @param values its texts, numbers and bare words, in order
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final WktNode MISSING = new WktNode("", List.of(), List.of());

  /** The first definition in a text. Esri puts the system of the heights after it. */
  static WktNode parse(String text) throws InputException {
    Parser parser = new Parser(text.replace('\uFEFF', ' '));
    return parser.node(parser.word(), 0);
  }

  boolean exists() {
    return !keyword.isEmpty();
  }

  boolean is(String... keywords) {
    return List.of(keywords).contains(keyword);
  }

  /** Its first child with one of these keywords, which may not {@link #exists exist}. */
  WktNode child(String... keywords) {
    List<WktNode> all = all(keywords);
    return all.isEmpty() ? MISSING : all.get(0);
  }

  List<WktNode> all(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  /** Its name in lower case, with letters and digits only, as every dialect spells it. */
  String key() {
    return value(0).toLowerCase(Locale.ROOT).replaceAll("^d_|ensemble$|[^a-z0-9]", "");
  }

  double number(int index) throws InputException {
    double number =
        NumberText.isPlain(value(index)) ? Double.parseDouble(value(index)) : Double.NaN;
    if (!Double.isFinite(number)) {
      throw damaged(
          keyword
              + " has "
              + (value(index).isEmpty() ? "nothing" : Spelling.quote(value(index)))
              + " where a number belongs");
    }
    return number;
  }

  static InputException damaged(String cause) {
    return new InputException(
        "",
        "The text of the coordinate system is damaged or cut short: " + cause + ".",
        "Export the file again.");
  }

  private static final class Parser {
    private final String text;
    private int at;

    Parser(String text) {
      this.text = text;
    }

    WktNode node(String keyword, int depth) throws InputException {
      if (keyword.isEmpty() || !take("[(")) {
        throw damaged("it does not start as PROJCS[…] or GEOGCS[…] do");
      }
      if (depth >= InputLimits.NESTING) {
        throw damaged("it is nested more than " + InputLimits.NESTING + " levels deep");
      }
      List<String> values = new ArrayList<>();
      List<WktNode> children = new ArrayList<>();
      do {
        if (take("\"")) {
          values.add(quoted());
        } else {
          String word = word();
          if (sees("[(")) {
            children.add(node(word, depth + 1));
          } else {
            values.add(word);
          }
        }
      } while (take(","));
      if (!take("])")) {
        throw damaged("nothing closes " + Spelling.quote(keyword));
      }
      return new WktNode(keyword.toUpperCase(Locale.ROOT), values, children);
    }

    String word() {
      skipBlanks();
      int start = at;
      while (at < text.length()
          && text.charAt(at) > ' '
          && "[](),\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      return text.substring(start, at);
    }

    /** A quotation mark within a text is written twice. */
    private String quoted() throws InputException {
      int end = text.indexOf('"', at);
      while (end >= 0 && text.startsWith("\"\"", end)) {
        end = text.indexOf('"', end + 2);
      }
      if (end < 0) {
        throw damaged("nothing closes a quotation mark");
      }
      String value = text.substring(at, end).replace("\"\"", "\"");
      at = end + 1;
      return value;
    }

    private boolean sees(String marks) {
      skipBlanks();
      return at < text.length() && marks.indexOf(text.charAt(at)) >= 0;
    }

    private boolean take(String marks) {
      boolean seen = sees(marks);
      at += seen ? 1 : 0;
      return seen;
    }

    private void skipBlanks() {
      while (at < text.length() && text.charAt(at) <= ' ') {
        at++;
      }
    }
  }
}
