package org.perch.io.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** How a raster stores one number. */
enum SampleType {
  UINT8(1, 1),
  UINT16(1, 2),
  UINT32(1, 4),
  INT8(2, 1),
  INT16(2, 2),
  INT32(2, 4),
  INT64(2, 8),
  FLOAT32(3, 4),
  FLOAT64(3, 8);

  /** TIFF's SampleFormat. */
  private final int format;

  final int bytes;

  SampleType(int format, int bytes) {
    this.format = format;
    this.bytes = bytes;
  }

  static @Nullable SampleType of(int format, int bits) {
    for (SampleType type : values()) {
      if (type.format == format && 8 * type.bytes == bits) {
        return type;
      }
    }
    return null;
  }

  double get(ByteBuffer data, int at) {
    return switch (this) {
      case UINT8 -> Byte.toUnsignedInt(data.get(at));
      case UINT16 -> data.getChar(at);
      case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
      case INT8 -> data.get(at);
      case INT16 -> data.getShort(at);
      case INT32 -> data.getInt(at);
      case INT64 -> (double) data.getLong(at);
      case FLOAT32 -> data.getFloat(at);
      case FLOAT64 -> data.getDouble(at);
    };
  }

  /** Undoes TIFF's predictor 2 in a row, which stores each sample less the one before it. */
  void addUp(ByteBuffer data, int start, int length) {
    for (int at = start + bytes; at < start + length; at += bytes) {
      switch (bytes) {
        case 1 -> data.put(at, (byte) (data.get(at) + data.get(at - 1)));
        case 2 -> data.putShort(at, (short) (data.getShort(at) + data.getShort(at - 2)));
        case 4 -> data.putInt(at, data.getInt(at) + data.getInt(at - 4));
        default -> data.putLong(at, data.getLong(at) + data.getLong(at - 8));
      }
    }
  }

  /**
   * Undoes predictor 3 (Adobe's TIFF Technical Note 3). It lists the highest bytes of a row's
   * samples, then their next bytes and so on, and stores each byte less the one before it.
   */
  void regroup(ByteBuffer data, int start, int length) {
    byte[] planes = new byte[length];
    data.get(start, planes);
    byte sum = 0;
    int next = 0;
    for (int plane = 0; plane < bytes; plane++) {
      int first = start + (data.order() == ByteOrder.BIG_ENDIAN ? plane : bytes - 1 - plane);
      for (int at = first; at < start + length; at += bytes) {
        sum += planes[next++];
        data.put(at, sum);
      }
    }
  }
}
