package org.perch.io.cells;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.perch.io.InputException;

/**
 * What a filter of rows or zones asks: {@code KEY=A,B}, {@code KEY!=A,B}, or {@code KEY<120} and
 * its kin. Values match in any case.
 */
public record Condition(String key, String operator, String value) {
  /** Null where the text lacks a key, an operator or a value. */
  public static @Nullable Condition parse(String text) {
    Matcher form = Pattern.compile("(?s)(.+?)(!=|<=|>=|=|<|>)(.+)").matcher(text);
    return form.matches()
        ? new Condition(form.group(1).strip(), form.group(2), form.group(3).strip())
        : null;
  }

  /** Whether it compares with a number, and does not list values. */
  public boolean compares() {
    return !operator.equals("=") && !drops();
  }

  /** Whether the values that it lists are the unwanted ones. */
  public boolean drops() {
    return operator.equals("!=");
  }

  /** The test of a condition that {@link #compares}. */
  public DoublePredicate comparison() throws InputException {
    return comparison(Numbers.parse(value));
  }

  /** The same with a limit that the caller has read from the value. */
  public DoublePredicate comparison(double limit) {
    return number ->
        number == limit ? operator.endsWith("=") : (number < limit) == operator.startsWith("<");
  }

  /** The values that it lists. A comma parts them, unless it lies within a value that is known. */
  public Set<String> listed(Collection<String> known) {
    Set<String> whole = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    whole.addAll(known);
    List<String> pieces = List.of(value.split(",", -1));
    Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    int start = 0;
    while (start < pieces.size()) {
      int end = pieces.size();
      while (end > start + 1
          && !whole.contains(String.join(",", pieces.subList(start, end)).strip())) {
        end--;
      }
      listed.add(String.join(",", pieces.subList(start, end)).strip());
      start = end;
    }
    return listed;
  }
}
