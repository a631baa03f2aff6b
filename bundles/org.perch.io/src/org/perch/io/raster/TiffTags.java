package org.perch.io.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import org.perch.io.InputException;

/** The tags of a TIFF's full image. Its overviews are left aside, as they level the peaks. */
final class TiffTags {
  private static final int OVERVIEW = 1;
  private static final int MASK = 4;

  final RasterBytes file;
  final boolean bigEndian;
  private final Directory image;

  private TiffTags(RasterBytes file, Directory image, boolean bigEndian) {
    this.file = file;
    this.image = image;
    this.bigEndian = bigEndian;
  }

  static TiffTags of(RasterBytes file) throws InputException {
    List<TiffTags> images = new ArrayList<>();
    try (ImageInputStream in = file.opener().open()) {
      boolean bigEndian = in.read() == 'M';
      in.seek(0);
      CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(in);
      for (int i = 0; i < all.directoryCount(); i++) {
        images.add(new TiffTags(file, all.getDirectory(i), bigEndian));
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw file.damaged("its header cannot be read");
    }
    TiffTags full = null;
    for (TiffTags tags : images) {
      int kind = tags.whole(TIFF.TAG_SUBFILE_TYPE, 0);
      if ((kind & MASK) != 0) {
        throw masked(file);
      }
      full = full == null && (kind & OVERVIEW) == 0 ? tags : full;
    }
    if (full == null) {
      throw file.damaged("its header is missing, as in a file that was cut off");
    }
    return full;
  }

  /** Cells that a mask hides usually hold 0, which would pass for the sea's level. */
  static InputException masked(RasterBytes file) {
    return file.refusal(
        "The raster marks its empty cells by a mask or an alpha band, which Perch does not read.",
        "Mark them by a value: gdalwarp -ot Float32 -dstnodata -32768 -nosrcalpha IN OUT, or keep"
            + " the first band alone with gdal_translate -b 1 -mask none, if none is empty.");
  }

  /** A tag's numbers; none where it is missing. */
  double[] numbers(int tag) throws InputException {
    Object value = value(tag, new double[0]);
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (!value.getClass().isArray() || !value.getClass().getComponentType().isPrimitive()) {
      throw file.damaged("its tag " + tag + " holds no numbers");
    }
    double[] numbers = new double[Array.getLength(value)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Array.getDouble(value, i);
    }
    return numbers;
  }

  /** A tag's first number, held within the range of an int. */
  int whole(int tag, int otherwise) throws InputException {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : (int) numbers[0];
  }

  /** A tag's text; empty where it is missing. */
  String text(int tag) throws InputException {
    Object value = value(tag, "");
    if (value instanceof String[] parts) {
      return String.join(" ", parts);
    }
    if (value instanceof String text) {
      return text;
    }
    throw file.damaged("its tag " + tag + " holds no text");
  }

  private Object value(int tag, Object otherwise) throws InputException {
    Entry entry = image.getEntryById(tag);
    // The library gives an exception as the value of a tag that it could not read.
    if (entry != null && entry.getValue() instanceof IOException) {
      throw file.damaged("it ends before its header does");
    }
    return entry == null ? otherwise : entry.getValue();
  }
}
