package org.perch.io.raster;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;

/** Writes a GeoTIFF of one band, from the TIFF 6.0 and GeoTIFF 1.1 specifications. */
final class TiffWriter {
  SampleType type = SampleType.INT16;
  Compression compression = Compression.NONE;
  ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  boolean predicted;
  boolean bigTiff;

  /** The side of a tile, or 0 for strips. */
  int tile;

  private static final int STRIP = 7;

  /** Each value is an int[], a double[] or a String. */
  private final Map<Integer, Object> tags = new TreeMap<>();

  /** With square cells, and its north-western corner at x and y. */
  TiffWriter(int epsg, double x, double y, double cell) {
    boolean degrees = epsg == 4326;
    tags.put(33550, new double[] {cell, cell, 0});
    tags.put(33922, new double[] {0, 0, 0, x, y, 0});
    tag(34735, 1, 1, 0, 2, 1024, 0, 1, degrees ? 2 : 1, degrees ? 2048 : 3072, 0, 1, epsg);
  }

  TiffWriter tag(int tag, int... values) {
    tags.put(tag, values);
    return this;
  }

  TiffWriter tag(int tag, String text) {
    tags.put(tag, text);
    return this;
  }

  byte[] write(double[][] rows) {
    int columns = rows[0].length;
    int width = tile == 0 ? columns : tile;
    int height = tile == 0 ? STRIP : tile;
    ByteBuffer file = ByteBuffer.allocate(20 * (rows.length + 64) * (columns + 64)).order(order);
    file.position(16);
    List<int[]> chunks = new ArrayList<>();
    for (int top = 0; top < rows.length; top += height) {
      for (int left = 0; left < columns; left += width) {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        for (int y = top; y < top + height && (tile > 0 || y < rows.length); y++) {
          chunk.writeBytes(
              row(Arrays.copyOfRange(rows[Math.min(y, rows.length - 1)], left, left + width)));
        }
        byte[] packed = pack(chunk.toByteArray(), width * type.bytes);
        chunks.add(new int[] {file.position(), packed.length});
        file.put(packed);
      }
    }
    tag(256, columns).tag(257, rows.length).tag(258, 8 * type.bytes).tag(262, 1);
    tag(259, new int[] {1, 5, 8, 32773}[compression.ordinal()]);
    tag(317, !isPredicted() ? 1 : isFloat() ? 3 : 2);
    tag(339, isFloat() ? 3 : type.name().startsWith("U") ? 1 : 2);
    tag(tile == 0 ? 273 : 324, chunks.stream().mapToInt(chunk -> chunk[0]).toArray());
    tag(tile == 0 ? 279 : 325, chunks.stream().mapToInt(chunk -> chunk[1]).toArray());
    if (tile == 0) {
      tag(278, STRIP);
    } else {
      tag(322, tile).tag(323, tile);
    }
    writeDirectory(file);
    return Arrays.copyOf(file.array(), file.position());
  }

  private boolean isFloat() {
    return type == SampleType.FLOAT32 || type == SampleType.FLOAT64;
  }

  private boolean isPredicted() {
    return predicted && (compression == Compression.LZW || compression == Compression.DEFLATE);
  }

  private byte[] row(double[] values) {
    byte[] bytes = new byte[values.length * type.bytes];
    boolean planes = isPredicted() && isFloat();
    for (int x = 0; x < values.length; x++) {
      long bits =
          switch (type) {
            case FLOAT32 -> Float.floatToIntBits((float) values[x]);
            case FLOAT64 -> Double.doubleToLongBits(values[x]);
            default -> (long) values[x] - (isPredicted() && x > 0 ? (long) values[x - 1] : 0);
          };
      for (int high = 0; high < type.bytes; high++) {
        int low = type.bytes - 1 - high;
        int plain = x * type.bytes + (order.equals(ByteOrder.BIG_ENDIAN) ? high : low);
        bytes[planes ? high * values.length + x : plain] = (byte) (bits >> (8 * low));
      }
    }
    for (int at = bytes.length - 1; planes && at > 0; at--) {
      bytes[at] -= bytes[at - 1];
    }
    return bytes;
  }

  /** LZW and PackBits get only literals, which is valid though it saves nothing. */
  private byte[] pack(byte[] plain, int rowBytes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (compression) {
      case NONE -> out.writeBytes(plain);
      case DEFLATE -> {
        Deflater deflater = new Deflater();
        deflater.setInput(plain);
        deflater.finish();
        byte[] room = new byte[plain.length + 100];
        out.write(room, 0, deflater.deflate(room));
        deflater.end();
      }
      case PACKBITS -> {
        int at = 0;
        while (at < plain.length) {
          int run = Math.min(128, rowBytes - at % rowBytes);
          out.write(run - 1);
          out.write(plain, at, run);
          at += run;
        }
      }
      case LZW -> {
        StringBuilder bits = new StringBuilder();
        for (int at = 0; at < plain.length; at++) {
          // Clearing the table keeps the codes at nine bits.
          bits.append(at % 200 == 0 ? "100000000" : "");
          bits.append(Integer.toBinaryString(512 | (plain[at] & 255)).substring(1));
        }
        bits.append("100000001").append("0000000");
        for (int at = 0; at + 8 <= bits.length(); at += 8) {
          out.write(Integer.parseInt(bits, at, at + 8, 2));
        }
      }
    }
    return out.toByteArray();
  }

  private void writeDirectory(ByteBuffer file) {
    int word = bigTiff ? 8 : 4;
    ByteBuffer entries = ByteBuffer.allocate(tags.size() * (4 + 2 * word) + word).order(order);
    tags.forEach(
        (tag, value) -> {
          int start = file.position();
          int kind = putValue(file, value);
          int length = file.position() - start;
          entries.putShort(tag.shortValue()).putShort((short) kind);
          putWord(entries, length / (kind == 2 ? 1 : kind == 4 ? 4 : 8));
          if (length <= word) {
            entries.put(file.array(), start, word);
          } else {
            putWord(entries, start);
          }
        });
    int directory = file.position();
    if (bigTiff) {
      file.putLong(tags.size());
    } else {
      file.putShort((short) tags.size());
    }
    file.put(entries.array());
    ByteBuffer header = ByteBuffer.wrap(file.array()).order(order);
    header.putShort((short) (order.equals(ByteOrder.BIG_ENDIAN) ? 0x4D4D : 0x4949));
    header.putShort((short) (bigTiff ? 43 : 42));
    if (bigTiff) {
      header.putShort((short) 8).putShort((short) 0);
    }
    putWord(header, directory);
  }

  /** Returns TIFF's number for the kind of value. */
  private static int putValue(ByteBuffer file, Object value) {
    if (value instanceof int[] whole) {
      Arrays.stream(whole).forEach(file::putInt);
      return 4;
    }
    if (value instanceof double[] real) {
      Arrays.stream(real).forEach(file::putDouble);
      return 12;
    }
    file.put((value + "\0").getBytes(StandardCharsets.US_ASCII));
    return 2;
  }

  private void putWord(ByteBuffer buffer, int value) {
    if (bigTiff) {
      buffer.putLong(value);
    } else {
      buffer.putInt(value);
    }
  }
}
