package org.perch.io.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;
import org.perch.io.InputException;
import org.perch.text.Figures;

/** A raster's samples as its file stores them, in strips or tiles. It reads any window of them. */
final class Chunks {
  /** 1,000,000 cells of a metre, or the whole earth at 90 m. */
  private static final int LONGEST_SIDE = 1_000_000;

  private static final int UNPACKED_BYTES = 128 << 20;

  final RasterBytes file;
  final int columns;
  final int rows;
  final SampleType type;
  private int width;
  private int height;
  private boolean tiled;
  private double[] offsets = {0};
  private double[] lengths;
  private Compression compression = Compression.NONE;
  private int predictor = 1;
  private ByteOrder order = ByteOrder.BIG_ENDIAN;

  /** What is told of each sample of a window. A tile that its file leaves out gives none. */
  interface Sink {
    void accept(int cell, double sample);
  }

  /** A file that is nothing but its samples, with the highest byte first. */
  Chunks(RasterBytes file, int columns, int rows, SampleType type) {
    this.file = file;
    this.columns = columns;
    this.rows = rows;
    this.type = type;
    width = columns;
    height = rows;
    lengths = new double[] {(double) file.size()};
  }

  static Chunks of(TiffTags tags) throws InputException {
    int columns = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
    int rows = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    Chunks chunks = new Chunks(tags.file, columns, rows, type(tags));
    chunks.compression = Compression.of(tags);
    chunks.order = tags.bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    if (chunks.compression == Compression.LZW || chunks.compression == Compression.DEFLATE) {
      chunks.predictor = tags.whole(TIFF.TAG_PREDICTOR, 1);
    }
    boolean tiled = tags.whole(TIFF.TAG_TILE_WIDTH, 0) != 0;
    chunks.tiled = tiled;
    chunks.width = tags.whole(TIFF.TAG_TILE_WIDTH, columns);
    chunks.height =
        tiled
            ? tags.whole(TIFF.TAG_TILE_HEIGTH, 0)
            : Math.min(rows, tags.whole(TIFF.TAG_ROWS_PER_STRIP, rows));
    chunks.offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    chunks.lengths = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    if (tags.whole(TIFF.TAG_ORIENTATION, 1) != 1 || tags.whole(TIFF.TAG_FILL_ORDER, 1) != 1) {
      throw tags.file.refusal(
          "The raster's rows or bits are in an unusual order, which Perch does not read.",
          "Copy it with gdal_translate IN OUT.");
    }
    chunks.checkSizes();
    chunks.checkOffsets();
    return chunks;
  }

  private static SampleType type(TiffTags tags) throws InputException {
    int bands = tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    if (bands == 2 && tags.whole(TIFF.TAG_EXTRA_SAMPLES, 0) != 0) {
      throw TiffTags.masked(tags.file);
    }
    if (bands != 1 || tags.numbers(TIFF.TAG_COLOR_MAP).length > 0) {
      throw tags.file.refusal(
          bands == 1
              ? "The raster is a picture with a palette, and not one of numbers."
              : "The raster has " + bands + " bands, as a picture does.",
          "Give one with a single band of numbers. To take one out: gdal_translate -b 1 IN OUT.");
    }
    int bits = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    SampleType type = SampleType.of(tags.whole(TIFF.TAG_SAMPLE_FORMAT, 1), bits);
    if (type == null) {
      throw tags.file.refusal(
          "Its cells are a kind of number that Perch does not read, with " + bits + " bits.",
          "Convert it: gdal_translate -ot Float32 -co NBITS=32 IN OUT.");
    }
    return type;
  }

  private void checkSizes() throws InputException {
    if (columns < 1 || rows < 1 || width < 1 || height < 1 || predictor < 1 || predictor > 3) {
      throw file.damaged("its header gives no sound size or layout");
    }
    if (Math.max(columns, rows) > LONGEST_SIDE) {
      throw file.refusal(
          "The raster has more than " + Figures.grouped(LONGEST_SIDE) + " cells on a side.",
          "Cut out the region: gdal_translate -projwin WEST NORTH EAST SOUTH IN OUT.");
    }
    // A chunk is unpacked whole, and then held once more as heights.
    long most = Math.min(UNPACKED_BYTES, Runtime.getRuntime().maxMemory() / 16);
    if (isPacked() && (double) width * height * Math.max(Float.BYTES, type.bytes) > most) {
      throw file.refusal(
          "The raster is compressed in pieces of more than "
              + (most >> 20)
              + " MB, the most that Perch unpacks at once.",
          "Convert it: gdal_translate -co TILED=YES -co COMPRESS=DEFLATE IN OUT.");
    }
  }

  private void checkOffsets() throws InputException {
    long count = (long) across() * ((rows - 1) / height + 1);
    if (offsets.length != count || lengths.length != count) {
      throw file.damaged("its list of strips or tiles does not fit its size");
    }
    for (int chunk = 0; chunk < count; chunk++) {
      if (!(offsets[chunk] + lengths[chunk] <= file.size())) {
        throw file.damaged(
            "it is cut off after " + Figures.grouped((double) file.size()) + " bytes");
      }
      double unpacked = (double) width * rowsIn(chunk / across()) * type.bytes;
      boolean sound =
          isPacked()
              ? lengths[chunk] > 0 && lengths[chunk] < 2.0 * width * height * type.bytes + 4096
              : lengths[chunk] >= unpacked;
      if (!isLeftOut(chunk) && !(offsets[chunk] > 0 && sound)) {
        throw file.damaged("a strip or tile has the wrong length");
      }
    }
  }

  private boolean isPacked() {
    return compression != Compression.NONE;
  }

  /** GDAL's sparse files leave out the tiles that hold nothing. */
  private boolean isLeftOut(int chunk) {
    return offsets[chunk] == 0 && lengths[chunk] == 0;
  }

  private int across() {
    return (columns - 1) / width + 1;
  }

  private int rowsIn(int chunkRow) {
    return tiled ? height : Math.min(height, rows - chunkRow * height);
  }

  /** How many columns are read for the price of one. */
  int columnsAtOnce() {
    return isPacked() ? Math.min(columns, width) : 1;
  }

  int rowsAtOnce() {
    return isPacked() ? Math.min(rows, height) : 1;
  }

  /** Numbers the cells of the window row by row. */
  void read(int left, int top, int across, int down, Sink sink) throws InputException {
    try (ImageInputStream in = file.opener().open()) {
      for (int y = top / height; y <= (top + down - 1) / height; y++) {
        for (int x = left / width; x <= (left + across - 1) / width; x++) {
          int chunk = y * across() + x;
          if (isLeftOut(chunk)) {
            continue;
          }
          int first = Math.max(left, x * width);
          int count = (int) Math.min(left + across, (x + 1L) * width) - first;
          int end = (int) Math.min(top + down, (y + 1L) * height);
          ByteBuffer data =
              (isPacked() ? unpack(in, chunk) : ByteBuffer.allocate(count * type.bytes))
                  .order(order);
          for (int row = Math.max(top, y * height); row < end; row++) {
            long at = ((long) (row - y * height) * width + first - (long) x * width) * type.bytes;
            if (!isPacked()) {
              in.seek((long) offsets[chunk] + at);
              in.readFully(data.array());
            }
            pass(data, isPacked() ? (int) at : 0, (row - top) * across + first - left, count, sink);
          }
        }
      }
    } catch (IOException e) {
      throw file.damaged("its cells from row " + (top + 1) + " on cannot be unpacked");
    }
  }

  private void pass(ByteBuffer data, int at, int cell, int count, Sink sink) {
    for (int i = 0; i < count; i++) {
      sink.accept(cell + i, type.get(data, at + i * type.bytes));
    }
  }

  private ByteBuffer unpack(ImageInputStream in, int chunk) throws IOException {
    byte[] packed = new byte[(int) lengths[chunk]];
    in.seek((long) offsets[chunk]);
    in.readFully(packed);
    int rowBytes = width * type.bytes;
    int count = rowsIn(chunk / across());
    ByteBuffer data =
        ByteBuffer.wrap(compression.unpack(packed, rowBytes, count, height)).order(order);
    for (int row = 0; row < count; row++) {
      if (predictor == 2) {
        type.addUp(data, row * rowBytes, rowBytes);
      } else if (predictor == 3) {
        type.regroup(data, row * rowBytes, rowBytes);
      }
    }
    return data;
  }
}
