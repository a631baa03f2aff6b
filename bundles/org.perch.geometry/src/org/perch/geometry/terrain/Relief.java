package org.perch.geometry.terrain;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.perch.geometry.Point;

/**
 * Shaded relief, lit from the north-west, for a map in web Mercator. Slopes in shade are a
 * translucent black and those in the light a translucent white, so that it fits any background.
 * Level ground is clear, and so is ground without heights.
 */
public final class Relief {
  private static final double EARTH_RADIUS = 6_378_137;
  private static final double LAST_LATITUDE = 85;
  private static final int DARKEST = 120;
  private static final int BRIGHTEST = 90;

  /** Opacity comes in such steps, which no eye sees, and which make the picture's file smaller. */
  private static final int TONE = 6;

  private final Extent extent;
  private final int width;
  private final int height;
  private final int[] pixels;

  private Relief(Extent extent, int width, int height) {
    this.extent = extent;
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  /**
   * The relief of a box, which may take seconds to read. Its pixels are square, and no finer than
   * the ground's cells, so draw it scaled and smoothed.
   *
   * @param longestSide the most pixels in either direction
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static Relief of(Ground ground, Extent box, int longestSide, BooleanSupplier cancelled) {
    Extent extent =
        new Extent(
            box.west(),
            Math.max(-LAST_LATITUDE, box.south()),
            box.east(),
            Math.min(LAST_LATITUDE, box.north()));
    double across = Math.toRadians(extent.east() - extent.west());
    double down = northing(extent.north()) - northing(extent.south());
    double scale = EARTH_RADIUS * Math.cos(Math.toRadians((extent.north() + extent.south()) / 2));
    double pixel = Math.max(Math.max(across, down) / longestSide, ground.coarseSide() / scale);
    Relief relief =
        new Relief(extent, (int) Math.max(1, across / pixel), (int) Math.max(1, down / pixel));
    relief.shade(ground.survey(), pixel, cancelled);
    return relief;
  }

  /** The box that the outer edges of the pixels span. */
  public Extent extent() {
    return extent;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Row by row from the north, as 0xAARRGGBB, not premultiplied. It is not a copy. */
  public int[] pixels() {
    return pixels;
  }

  private static double northing(double latitude) {
    return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latitude) / 2));
  }

  private double latitude(int row) {
    double top = northing(extent.north());
    double y = top - (row + 0.5) / height * (top - northing(extent.south()));
    return Math.toDegrees(Math.atan(Math.sinh(y)));
  }

  /** The heights of a row of pixels, and of one more at each end. */
  private float[] heights(Survey survey, int row) {
    float[] heights = new float[width + 2];
    double latitude = latitude(row);
    double step = (extent.east() - extent.west()) / width;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = (float) survey.at(new Point(extent.west() + (i - 0.5) * step, latitude));
    }
    return heights;
  }

  /** By Horn's slopes (1981), from the eight neighbours of each pixel. */
  private void shade(Survey survey, double pixel, BooleanSupplier cancelled) {
    float[] above = heights(survey, -1);
    float[] level = heights(survey, 0);
    for (int row = 0; row < height; row++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      float[] below = heights(survey, row + 1);
      double metres = pixel * EARTH_RADIUS * Math.cos(Math.toRadians(latitude(row)));
      // Coarse pixels flatten the slopes, so these are steepened again.
      double steepen = Math.max(1, Math.cbrt(metres / 60)) / (8 * metres);
      for (int x = 0; x < width; x++) {
        double left = above[x] + 2 * level[x] + below[x];
        double right = above[x + 2] + 2 * level[x + 2] + below[x + 2];
        double top = above[x] + 2 * above[x + 1] + above[x + 2];
        double bottom = below[x] + 2 * below[x + 1] + below[x + 2];
        pixels[row * width + x] = colour((right - left) * steepen, (bottom - top) * steepen);
      }
      above = level;
      level = below;
    }
  }

  /** Of ground that rises so much to the east and to the south, under a sun at 45 degrees. */
  private static int colour(double east, double south) {
    double light = (1 + (east + south) / Math.sqrt(2)) / Math.sqrt(1 + east * east + south * south);
    if (Double.isNaN(light)) {
      return 0;
    }
    double opacity =
        light < 1 ? DARKEST * Math.min(1, 1 - light) : BRIGHTEST * (light - 1) / (Math.sqrt(2) - 1);
    int alpha = TONE * (int) Math.round(opacity / TONE);
    return alpha << 24 | (light > 1 && alpha > 0 ? 0xFFFFFF : 0);
  }

  /** As a PNG file with a palette: 128 opacities of black, and then of white. */
  public byte[] png() {
    byte[] lines = new byte[(width + 1) * height];
    for (int i = 0; i < pixels.length; i++) {
      lines[i + i / width + 1] = (byte) (pixels[i] >>> 24 | (pixels[i] & 0x80));
    }
    byte[] colours = new byte[3 * 256];
    byte[] opacities = new byte[256];
    for (int i = 0; i < colours.length; i++) {
      colours[i] = (byte) (i / 3 < 128 ? 0 : 255);
      opacities[i / 3] = (byte) (i / 3 % 128);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'});
    byte[] eightBitPalette = {8, 3, 0, 0, 0};
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put(eightBitPalette).array());
    chunk(out, "PLTE", colours);
    chunk(out, "tRNS", opacities);
    chunk(out, "IDAT", deflated(lines));
    chunk(out, "IEND", new byte[0]);
    return out.toByteArray();
  }

  private static byte[] deflated(byte[] bytes) {
    Deflater deflater = new Deflater();
    deflater.setInput(bytes);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, data.length + 4);
    out.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }
}
