package org.perch.io;

import org.perch.text.Figures;
import org.perch.text.Phrases;

/** The sizes past which input is refused, before memory runs out. */
public final class InputLimits {
  public static final int FILE_BYTES = 200 << 20;
  public static final long UNPACKED_BYTES = 1L << 30;
  public static final int ARCHIVE_ENTRIES = 10_000;

  /** How many archives may lie within each other, as a KMZ file does in a zip. */
  public static final int ARCHIVE_NESTING = 2;

  public static final int ROWS = 2_000_000;
  public static final int COLUMNS = 2000;
  public static final int NESTING = 64;
  public static final int ZONE_CORNERS = 1_000_000;

  /** Bad rows past so many are counted, not described. */
  public static final int DESCRIBED_ROWS = 10_000;

  /** What a cell or a JSON value takes, with its share of the place that is made of it. */
  private static final int BYTES_PER_VALUE = 150;

  private static final String SHRINK = "Remove what Perch does not need, or split the region.";
  public static final String MORE_MEMORY = " Or give it more memory, as with PERCH_OPTS=-Xmx8g.";

  private InputLimits() {}

  /** For the corners of one file's zones, counted as they are made. */
  public static void checkCorners(String source, long corners) throws InputException {
    if (corners > ZONE_CORNERS) {
      throw new InputException(
          source,
          "The polygons have more than " + Figures.grouped(ZONE_CORNERS) + " corners.",
          "Clip them to the region, or simplify them.");
    }
  }

  /** The largest file that is read whole, which is less than the limit where memory is short. */
  public static int fileBytes() {
    return (int) Math.min(FILE_BYTES, Runtime.getRuntime().maxMemory() / 8);
  }

  /** The most cells or JSON values that are read from one file. */
  public static long values() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;
  }

  /** For a table whose size is known before its cells are made. */
  public static void checkTable(String source, int rows, int columns) throws InputException {
    if (rows > ROWS || columns > COLUMNS) {
      throw new InputException(
          source,
          "It has more than "
              + (rows > ROWS ? Phrases.count(ROWS, "feature") : Phrases.count(COLUMNS, "column"))
              + ", the most that Perch reads.",
          SHRINK);
    }
    checkValues(source, (long) rows * (columns + 1));
  }

  public static void checkValues(String source, long values) throws InputException {
    long memory = Runtime.getRuntime().maxMemory();
    if (values > values()) {
      throw new InputException(
          source,
          "It has more than "
              + Phrases.count(values(), "value")
              + ", which is all that fits in "
              + Figures.grouped((double) (memory >> 20))
              + " MB of memory.",
          SHRINK + MORE_MEMORY);
    }
  }

  /** For a file of more than {@code most} bytes, which is below the limit where memory is short. */
  public static InputException tooLarge(String source, int most) {
    String size = "The file is larger than " + (most >> 20) + " MB, the most that Perch reads";
    return most < FILE_BYTES
        ? new InputException(
            source,
            size
                + " with "
                + Figures.grouped((double) (Runtime.getRuntime().maxMemory() >> 20))
                + " MB of memory.",
            SHRINK + MORE_MEMORY)
        : new InputException(source, size + ".", SHRINK);
  }
}
