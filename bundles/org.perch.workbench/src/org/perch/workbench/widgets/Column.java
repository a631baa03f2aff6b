package org.perch.workbench.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.perch.presentation.Notation;
import org.perch.presentation.listings.Listing;
import org.perch.presentation.listings.ResultField;

/**
 * A column of a {@link RowViewer}, whose rows are numbers.
 *
 * @param width in characters
 * @param number what the column sorts by, or null where it holds text
 * @param writer takes the text that is typed into a row, or is null where none may be
 * @param choices the words that the writer takes, or none where it takes any text
 */
public record Column(
    String title,
    int width,
    IntFunction<String> text,
    @Nullable IntToDoubleFunction number,
    @Nullable ObjIntConsumer<String> writer,
    List<String> choices) {

  /** A column that cannot be edited. */
  public Column(
      String title, int width, IntFunction<String> text, @Nullable IntToDoubleFunction number) {
    this(title, width, text, number, null, List.of());
  }

  public static Column ofText(String title, int width, IntFunction<String> text) {
    return new Column(title, width, text, null);
  }

  /** A column of figures, written in some way. */
  public static Column ofNumber(
      String title, int width, IntToDoubleFunction number, DoubleFunction<String> format) {
    return new Column(title, width, row -> format.apply(number.applyAsDouble(row)), number);
  }

  /** A field of a listing, for these of its rows. */
  static Column of(Listing listing, ResultField field, int[] rows, Notation notation) {
    IntFunction<String> text = row -> listing.text(field, rows[row], notation);
    int least =
        switch (field) {
          case KIND, PROOF -> 8;
          case DELIVERY -> 18;
          case WAY -> 70;
          default -> 12;
        };
    return field.isText()
        ? ofText(field.label(), widest(text, rows.length, least, Math.max(least, 24)), text)
        : new Column(field.label(), 8, text, row -> listing.number(field, rows[row]));
  }

  /** A width, within limits, that the first of so many texts fit into. */
  public static int widest(IntFunction<String> text, int rows, int least, int most) {
    return Math.min(
        most,
        IntStream.range(0, Math.min(200, rows))
            .map(row -> text.apply(row).length())
            .reduce(least, Math::max));
  }

  /** The order of so many rows. Ids such as c9 and c10 sort by their numbers. */
  Comparator<Integer> order(int rows) {
    if (number != null) {
      return Comparator.comparingDouble(number::applyAsDouble);
    }
    String[] keys =
        IntStream.range(0, rows).mapToObj(row -> sortKey(text.apply(row))).toArray(String[]::new);
    return Comparator.comparing(row -> keys[row]);
  }

  private static String sortKey(String text) {
    int digits = text.length();
    while (digits > 0 && Character.isDigit(text.charAt(digits - 1))) {
      digits--;
    }
    return text.substring(0, digits).toLowerCase(Locale.ROOT)
        + (char) (text.length() - digits)
        + text.substring(digits);
  }
}
