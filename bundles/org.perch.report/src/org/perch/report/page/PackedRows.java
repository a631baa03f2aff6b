package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;

/**
 * Rows of finite numbers for the page's {@code unpack}, in less than half the room of their digits.
 * Each column is sent as whole steps from its least value, a few bytes for each, in Base64.
 */
final class PackedRows {
  /** The steps of a crowd are a sixteen-millionth of a column's span, and others far finer. */
  private static final int CROWD_BYTES = 3;

  private static final int FINE_BYTES = 5;

  private final int columns;
  private final int mostBytes;
  private double[] values = new double[64];
  private int size;

  PackedRows(int columns, boolean crowded) {
    this.columns = columns;
    mostBytes = crowded ? CROWD_BYTES : FINE_BYTES;
  }

  /** Adds the next cell, row after row. */
  PackedRows add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
    return this;
  }

  void write(JsonGenerator json, String key) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeNumberField("size", size / columns);
    json.writeArrayFieldStart("columns");
    for (int column = 0; column < columns; column++) {
      column(json, column);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Whole numbers stay exact, as long as the bytes can count their span. */
  private void column(JsonGenerator json, int column) throws IOException {
    double least = size == 0 ? 0 : values[column];
    double most = least;
    boolean whole = true;
    for (int i = column; i < size; i += columns) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
      whole &= values[i] == Math.rint(values[i]);
    }
    double steps = (double) ((1L << (Byte.SIZE * mostBytes)) - 1);
    double step = most == least || (whole && most - least <= steps) ? 1 : (most - least) / steps;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.round((most - least) / step));
    int width = (bits + Byte.SIZE - 1) / Byte.SIZE;
    byte[] bytes = new byte[size / columns * width];
    for (int i = column, at = 0; i < size; i += columns) {
      long count = Math.round((values[i] - least) / step);
      for (int rest = width - 1; rest >= 0; rest--) {
        bytes[at++] = (byte) (count >> (Byte.SIZE * rest));
      }
    }
    json.writeStartObject();
    json.writeNumberField("least", least);
    json.writeNumberField("step", step);
    json.writeNumberField("width", width);
    json.writeBinaryField("bytes", bytes);
    json.writeEndObject();
  }
}
