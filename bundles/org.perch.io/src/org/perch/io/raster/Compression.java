package org.perch.io.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.perch.io.InputException;

/** The ways of packing a TIFF's strips or tiles that Perch reads. */
enum Compression {
  NONE(1),
  LZW(5),
  DEFLATE(8),
  PACKBITS(32773);

  private static final int OLD_DEFLATE = 32946;
  private static final Map<Integer, String> OTHERS =
      Map.of(
          6,
          "JPEG",
          7,
          "JPEG",
          34712,
          "JPEG 2000",
          34887,
          "LERC",
          34925,
          "LZMA",
          50000,
          "ZSTD",
          50001,
          "WebP",
          50002,
          "JPEG XL",
          52546,
          "JPEG XL");

  private final int code;

  Compression(int code) {
    this.code = code;
  }

  static Compression of(TiffTags tags) throws InputException {
    int code = tags.whole(TIFF.TAG_COMPRESSION, NONE.code);
    for (Compression known : values()) {
      if (known.code == (code == OLD_DEFLATE ? DEFLATE.code : code)) {
        return known;
      }
    }
    throw tags.file.refusal(
        "The raster is compressed by "
            + OTHERS.getOrDefault(code, "method " + code)
            + ", which Perch does not read.",
        "Convert it: gdal_translate -co COMPRESS=DEFLATE IN OUT.");
  }

  /** A strip or tile of so many rows, of which a last strip may hold up to {@code mostRows}. */
  byte[] unpack(byte[] packed, int rowBytes, int rows, int mostRows) throws IOException {
    return this == DEFLATE
        ? inflate(packed, rowBytes * rows, rowBytes * mostRows)
        : decode(packed, rowBytes, rows);
  }

  /** The library stops short of the checksum, so that damage could pass for heights. */
  private static byte[] inflate(byte[] packed, int least, int most) throws IOException {
    Inflater inflater = new Inflater();
    try {
      byte[] bytes = new byte[most + 1];
      inflater.setInput(packed);
      if (inflater.inflate(bytes) < least || !inflater.finished()) {
        throw new IOException("The length is wrong");
      }
      return bytes;
    } catch (DataFormatException e) {
      throw new IOException(e);
    } finally {
      inflater.end();
    }
  }

  /**
   * For a window, the library unpacks all the tiles before it too. So it gets each tile as a TIFF
   * of its own, and as plain bytes, which it neither scales nor takes for colours.
   */
  private byte[] decode(byte[] packed, int rowBytes, int rows) throws IOException {
    int start = 128;
    int[][] tags = {
      {TIFF.TAG_IMAGE_WIDTH, rowBytes},
      {TIFF.TAG_IMAGE_HEIGHT, rows},
      {TIFF.TAG_BITS_PER_SAMPLE, Byte.SIZE},
      {TIFF.TAG_COMPRESSION, code},
      {TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1},
      {TIFF.TAG_STRIP_OFFSETS, start},
      {TIFF.TAG_STRIP_BYTE_COUNTS, packed.length}
    };
    ByteBuffer tiff = ByteBuffer.allocate(start + packed.length);
    tiff.putShort(TIFF.BYTE_ORDER_MARK_BIG_ENDIAN).putShort((short) TIFF.TIFF_MAGIC).putInt(8);
    tiff.putShort((short) tags.length);
    for (int[] tag : tags) {
      tiff.putShort((short) tag[0]).putShort(TIFF.TYPE_LONG).putInt(1).putInt(tag[1]);
    }
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
    try (ImageInputStream in = RasterBytes.stream(tiff.put(start, packed).array())) {
      reader.setInput(in);
      return ((DataBufferByte) reader.readRaster(0, null).getDataBuffer()).getData();
    } catch (RuntimeException e) {
      throw new IOException(e);
    } finally {
      reader.dispose();
    }
  }
}
