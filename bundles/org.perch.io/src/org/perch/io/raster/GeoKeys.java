package org.perch.io.raster;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.perch.io.InputException;
import org.perch.io.crs.Crs;
import org.perch.text.Spelling;

/** What a GeoTIFF says of where it lies, and of its heights' unit (OGC GeoTIFF 1.1). */
final class GeoKeys {
  static final double FOOT = 0.3048;
  static final double SURVEY_FOOT = 1200 / 3937.0;

  /** By itself, gdalwarp fills the new corners with 0, and drops peaks and people. */
  static final String WARP =
      "Convert it: gdalwarp -t_srs EPSG:4326 -ot Float32 -dstnodata -32768 -r max IN OUT. For"
          + " counts of people take -r sum, and for densities -r average.";

  private static final int SCALE_TAG = 33550;
  private static final int TIE_POINT_TAG = 33922;
  private static final int MATRIX_TAG = 34264;
  private static final int DIRECTORY_TAG = 34735;
  private static final int TEXT_TAG = 34737;

  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int CITATION = 1026;
  private static final int GEOGRAPHIC_SYSTEM = 2048;
  private static final int GEOGRAPHIC_CITATION = 2049;
  private static final int DATUM = 2050;
  private static final int ANGULAR_UNIT = 2054;
  private static final int PROJECTED_SYSTEM = 3072;
  private static final int PROJECTED_CITATION = 3073;
  private static final int LINEAR_UNIT = 3076;
  private static final int VERTICAL_SYSTEM = 4096;
  private static final int VERTICAL_UNIT = 4099;

  private static final int PROJECTED_MODEL = 1;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final int WGS84_DATUM = 6326;
  private static final String ESRI_TEXT = "ESRI PE String = ";
  private static final Map<Integer, Double> UNITS =
      Map.of(9001, 1.0, 9002, FOOT, 9003, SURVEY_FOOT);

  /** EPSG's systems of heights that are not in metres. A file need not name their unit. */
  private static final Set<Integer> IN_FEET = Set.of(5754, 6130, 6131, 6132, 8050, 8228);

  private static final Set<Integer> IN_SURVEY_FEET = Set.of(5702, 6360, 8052);

  private final TiffTags tags;
  private final Map<Integer, Integer> codes = new HashMap<>();
  private final Map<Integer, String> texts = new HashMap<>();

  GeoKeys(TiffTags tags) throws InputException {
    this.tags = tags;
    double[] keys = tags.numbers(DIRECTORY_TAG);
    String text = tags.text(TEXT_TAG);
    // After a header, each key is four numbers: its id, the tag that has its value or 0, a length,
    // and the value or its place in that tag.
    for (int at = 4; at + 3 < keys.length; at += 4) {
      if (keys[at + 1] == 0) {
        codes.put((int) keys[at], (int) keys[at + 3]);
      } else if (keys[at + 1] == TEXT_TAG) {
        int start = (int) Math.max(0, Math.min(text.length(), keys[at + 3]));
        int end = (int) Math.max(start, Math.min(text.length(), start + keys[at + 2] - 1));
        texts.put((int) keys[at], text.substring(start, Math.max(start, end)));
      }
    }
  }

  private int code(int key) {
    return codes.getOrDefault(key, 0);
  }

  /** As GDAL has it: x = t0 + t1 column + t2 row, and y = t3 + t4 column + t5 row. */
  double[] transform() throws InputException {
    double[] scale = tags.numbers(SCALE_TAG);
    double[] tie = tags.numbers(TIE_POINT_TAG);
    double[] matrix = tags.numbers(MATRIX_TAG);
    double[] t;
    if (scale.length >= 2 && tie.length >= 6) {
      // Like GDAL, take north for up even where a writer gave the scale the wrong sign.
      double down = Math.abs(scale[1]);
      t = new double[] {tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * down, 0, -down};
    } else if (matrix.length == 16) {
      t = new double[] {matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]};
    } else if (tie.length > 0) {
      throw tags.file.refusal("The raster is placed only by control points.", WARP);
    } else {
      throw tags.file.refusal(
          "This TIFF does not say where on the earth it lies.",
          "Export it as a GeoTIFF. If a world file (.tfw) goes with it: gdal_translate -a_srs"
              + " EPSG:N IN OUT.");
    }
    if (code(RASTER_TYPE) == PIXEL_IS_POINT) {
      t[0] -= (t[1] + t[2]) / 2;
      t[3] -= (t[4] + t[5]) / 2;
    }
    return t;
  }

  /** The system's EPSG code or well-known text, by which tiles can share it. */
  String system() throws InputException {
    // A projection that GeoTIFF lacks, such as Mollweide's, has a model of its own, and the code of
    // the degrees that it starts from.
    boolean projected =
        code(MODEL) == PROJECTED_MODEL
            || code(MODEL) == USER_DEFINED
            || code(PROJECTED_SYSTEM) != 0;
    int code = code(projected ? PROJECTED_SYSTEM : GEOGRAPHIC_SYSTEM);
    if (code != 0 && code != USER_DEFINED) {
      return "EPSG:" + code;
    }
    String name = "";
    for (int key : new int[] {GEOGRAPHIC_CITATION, PROJECTED_CITATION, CITATION}) {
      String text = texts.getOrDefault(key, "");
      if (text.startsWith(ESRI_TEXT)) {
        return text.substring(ESRI_TEXT.length());
      }
      name = text.isEmpty() ? name : text;
    }
    if (!projected && code(DATUM) == WGS84_DATUM && code(ANGULAR_UNIT) == 9102) {
      return "EPSG:4326";
    }
    if (code(MODEL) == 0 && code == 0) {
      throw tags.file.refusal(
          "The raster names no coordinate system.",
          "Say which it is in: gdal_translate -a_srs EPSG:N IN OUT.");
    }
    throw unknown(name.isEmpty() ? "of its own" : Spelling.quote(name));
  }

  Crs crs(String system) throws InputException {
    try {
      return system.startsWith("EPSG:") ? Crs.parse(system) : Crs.fromWkt(system);
    } catch (InputException e) {
      throw unknown(system.startsWith("EPSG:") ? system : Spelling.quote(system));
    }
  }

  private InputException unknown(String name) {
    return tags.file.refusal(
        "The raster is in a coordinate system that Perch cannot convert: " + name + ".", WARP);
  }

  /** The metres in a unit of x and y, or NaN where the file leaves that to its system. */
  double linearUnit() {
    return UNITS.getOrDefault(code(LINEAR_UNIT), Double.NaN);
  }

  /** The metres in a unit of height, or NaN where the keys do not tell. */
  double verticalUnit() throws InputException {
    int unit = code(VERTICAL_UNIT);
    if (unit != 0 && !UNITS.containsKey(unit)) {
      throw GeoRaster.unknownUnit(tags.file, "EPSG:" + unit);
    }
    if (unit != 0) {
      return UNITS.getOrDefault(unit, Double.NaN);
    }
    int system = code(VERTICAL_SYSTEM);
    return IN_FEET.contains(system)
        ? FOOT
        : IN_SURVEY_FEET.contains(system) ? SURVEY_FOOT : Double.NaN;
  }

  /** The factor and the offset of the heights, which count only with a vertical system. */
  double[] verticalScale() throws InputException {
    double[] scale = tags.numbers(SCALE_TAG);
    double[] tie = tags.numbers(TIE_POINT_TAG);
    return code(VERTICAL_SYSTEM) != 0 && scale.length >= 3 && scale[2] != 0 && tie.length >= 6
        ? new double[] {scale[2], tie[5] - tie[2] * scale[2]}
        : new double[] {1, 0};
  }
}
