package org.perch.atlas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The file that {@code releng/atlas/make-atlas.py} makes, of which only the needed pages are
 * unpacked. Any thread may read it.
 *
 * <p>A <em>shape</em> is a ring or a border. It is cut into <em>runs</em> of at most 129 points,
 * each of which starts where the one before ends. Longitudes run on across the date line.
 *
 * <p>The file is a row of zlib blocks, each after its packed and its unpacked length. The first two
 * are tables of 16-bit numbers, with coordinates in coarse steps:
 *
 * <ul>
 *   <li>for each shape its box (west, south, east, north), its kind, and its number of runs;
 *   <li>for each run its box, its start, its page, and its position there.
 * </ul>
 *
 * <p>The other blocks are the pages, in zigzag varints. A run is its number of points, and for each
 * the fine steps east and north from the one before, and a weight: leaving out all points with a
 * weight up to w moves the line by less than 2<sup>w</sup> fine steps.
 */
final class AtlasFile {
  static final int LAND = 0;
  static final int LAKE = 1;
  static final int BORDER = 2;

  /** In degrees. */
  private static final double FINE_STEP = 1.0 / 512;

  private static final int FINE_PER_COARSE = 8;
  private static final double COARSE_STEP = FINE_STEP * FINE_PER_COARSE;
  private static final int SHAPE_COLUMNS = 6;
  private static final int RUN_COLUMNS = 8;
  private static final int FIRST_PAGE = 2;

  private final ByteBuffer packed;
  private final List<Integer> blockStarts = new ArrayList<>();
  private final Map<Integer, byte[]> pages = new ConcurrentHashMap<>();
  private final short[] shapes;
  private final short[] runs;

  AtlasFile() {
    try (InputStream in = AtlasFile.class.getResourceAsStream("natural-earth.atlas")) {
      packed = ByteBuffer.wrap(Objects.requireNonNull(in, "The atlas is missing").readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int at = 0; at < packed.limit(); at += 8 + packed.getInt(at)) {
      blockStarts.add(at);
    }
    shapes = table(0);
    runs = table(1);
  }

  /** The shapes in a box, cut to it, and true to within a tolerance. All are in degrees. */
  Region read(Clipper box, double tolerance) {
    List<List<double[]>> byKind = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    // No shape lies more than one turn from the longitudes of -180 to 180.
    for (double turn = 360 * Math.ceil((box.west() - 360) / 360);
        turn < box.east() + 360;
        turn += 360) {
      int[] window = {
        (int) Math.floor((box.west() - turn) / COARSE_STEP),
        (int) Math.floor(box.south() / COARSE_STEP),
        (int) Math.ceil((box.east() - turn) / COARSE_STEP),
        (int) Math.ceil(box.north() / COARSE_STEP)
      };
      int run = 0;
      for (int at = 0; at < shapes.length; at += SHAPE_COLUMNS) {
        int kind = shapes[at + 4];
        int end = run + shapes[at + 5] * RUN_COLUMNS;
        if (meets(shapes, at, window) && (kind == BORDER || size(at) >= tolerance)) {
          Trace trace = trace(run, end, window, turn, tolerance);
          if (kind == BORDER) {
            box.addLine(trace, byKind.get(kind));
          } else {
            box.addRing(trace, byKind.get(kind));
          }
        }
        run = end;
      }
    }
    return new Region(byKind.get(LAND), byKind.get(LAKE), byKind.get(BORDER));
  }

  private double size(int shape) {
    return COARSE_STEP
        * Math.max(shapes[shape + 2] - shapes[shape], shapes[shape + 3] - shapes[shape + 1]);
  }

  private static boolean meets(short[] table, int at, int[] window) {
    return table[at] <= window[2]
        && table[at + 2] >= window[0]
        && table[at + 1] <= window[3]
        && table[at + 3] >= window[1];
  }

  /**
   * A run whose box misses the window is not read. The straight line from its start to the next
   * stands in for it: that stays in the run's box, so the window is on the same side of both.
   */
  private Trace trace(int first, int end, int[] window, double turn, double tolerance) {
    int lightest = 32 - Integer.numberOfLeadingZeros((int) (tolerance / FINE_STEP));
    Trace trace = new Trace();
    boolean wasRead = false;
    for (int run = first; run < end; run += RUN_COLUMNS) {
      boolean read = meets(runs, run, window);
      if (read) {
        decode(run, turn, lightest, trace);
      } else if (!wasRead) {
        trace.add(runs[run + 4] * COARSE_STEP + turn, runs[run + 5] * COARSE_STEP);
      }
      wasRead = read;
    }
    return trace;
  }

  private void decode(int run, double turn, int lightest, Trace trace) {
    Varints numbers = new Varints(page(runs[run + 6]), runs[run + 7]);
    int x = runs[run + 4] * FINE_PER_COARSE;
    int y = runs[run + 5] * FINE_PER_COARSE;
    for (int left = numbers.next(); left > 0; left--) {
      x += numbers.next();
      y += numbers.next();
      if (numbers.next() >= lightest) {
        trace.add(x * FINE_STEP + turn, y * FINE_STEP);
      }
    }
  }

  private byte[] page(int number) {
    byte[] page = pages.get(number);
    if (page == null) {
      page = unpack(FIRST_PAGE + number);
      pages.put(number, page);
    }
    return page;
  }

  private short[] table(int block) {
    ShortBuffer numbers = ByteBuffer.wrap(unpack(block)).asShortBuffer();
    short[] table = new short[numbers.remaining()];
    numbers.get(table);
    return table;
  }

  private byte[] unpack(int block) {
    int at = blockStarts.get(block);
    byte[] bytes = new byte[packed.getInt(at + 4)];
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed.array(), at + 8, packed.getInt(at));
      inflater.inflate(bytes);
      return bytes;
    } catch (DataFormatException e) {
      throw new IllegalStateException("The atlas is damaged", e);
    } finally {
      inflater.end();
    }
  }

  private static final class Varints {
    private final byte[] bytes;
    private int at;

    Varints(byte[] bytes, int at) {
      this.bytes = bytes;
      this.at = at;
    }

    int next() {
      int bits = 0;
      for (int shift = 0; ; shift += 7) {
        byte part = bytes[at++];
        bits |= (part & 127) << shift;
        if (part >= 0) {
          return (bits >>> 1) ^ -(bits & 1);
        }
      }
    }
  }
}
