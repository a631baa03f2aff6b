package org.perch.io.raster;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.XmlReader;
import org.perch.io.crs.Crs;
import org.perch.text.Figures;
import org.perch.text.Spelling;

/** A GeoTIFF or an SRTM tile: where it lies, and what its samples stand for. */
final class GeoRaster {
  private static final int METADATA_TAG = 42112;
  private static final int NODATA_TAG = 42113;
  private static final Pattern TILE_NAME =
      Pattern.compile("(?i)(?<![a-z])([NS])(\\d\\d)_?([EW])(\\d\\d\\d)(?!\\d)");

  final Chunks chunks;
  final Placement placement;
  private final @Nullable GeoKeys keys;
  private boolean hasNoData;
  private double noData = Double.NaN;
  private double scale = 1;
  private double offset;
  private String unit = "";

  private GeoRaster(Chunks chunks, Placement placement, @Nullable GeoKeys keys) {
    this.chunks = chunks;
    this.placement = placement;
    this.keys = keys;
  }

  /** Reads the header. The tiles of a terrain share their coordinate systems through the map. */
  static GeoRaster tiff(RasterBytes file, Map<String, RasterSystem> systems) throws InputException {
    TiffTags tags = TiffTags.of(file);
    Chunks chunks = Chunks.of(tags);
    GeoKeys keys = new GeoKeys(tags);
    double[] transform = keys.transform();
    String name = keys.system();
    RasterSystem system = systems.get(name);
    if (system == null) {
      system = new RasterSystem(keys.crs(name));
      systems.put(name, system);
    }
    GeoRaster raster = new GeoRaster(chunks, new Placement(chunks, transform, system), keys);
    raster.checkLinearUnit(keys);
    double[] vertical = keys.verticalScale();
    raster.scale = vertical[0];
    raster.offset = vertical[1];
    raster.readMetadata(tags.text(METADATA_TAG));
    raster.readNoData(tags.text(NODATA_TAG).strip().toLowerCase(Locale.ROOT));
    return raster;
  }

  /** An SRTM tile has no header. Its name gives the centre of its south-western cell. */
  static GeoRaster srtm(RasterBytes file, String name) throws InputException {
    Matcher corner = TILE_NAME.matcher(name.substring(name.lastIndexOf('/') + 1));
    if (!corner.find()) {
      throw file.refusal(
          "An SRTM tile is placed by its name, and this one's does not tell where it lies.",
          "Give it back its name, such as N42E001.hgt.");
    }
    // A degree has 1,200 or 3,600 steps, and far north there may be 1,800 across it.
    int rows = file.size() == 2 * 1201 * 1201 ? 1201 : 3601;
    int columns = file.size() == 2 * 1801 * 3601 ? 1801 : rows;
    if (file.size() != 2L * columns * rows) {
      throw file.damaged(
          "it has "
              + Figures.grouped((double) file.size())
              + " bytes, where an SRTM tile has 2,884,802 or 25,934,402");
    }
    int south =
        Integer.parseInt(corner.group(2)) * ("S".equalsIgnoreCase(corner.group(1)) ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * ("W".equalsIgnoreCase(corner.group(3)) ? -1 : 1);
    double across = 1.0 / (columns - 1);
    double down = 1.0 / (rows - 1);
    double[] transform = {west - across / 2, across, 0, south + 1 + down / 2, 0, -down};
    Chunks chunks = new Chunks(file, columns, rows, SampleType.INT16);
    GeoRaster raster =
        new GeoRaster(
            chunks, new Placement(chunks, transform, new RasterSystem(Crs.parse("4326"))), null);
    raster.noData = Short.MIN_VALUE;
    return raster;
  }

  /** A file may name a system in metres and then say that it uses feet, or the reverse. */
  private void checkLinearUnit(GeoKeys own) throws InputException {
    double ratio = own.linearUnit() / metresOnMap();
    if (hasTrueScale() && isFoot(Math.min(ratio, 1 / ratio))) {
      throw chunks.file.refusal(
          "The raster's x and y are not in the unit of its system, "
              + placement.system.crs.name()
              + ".",
          GeoKeys.WARP);
    }
  }

  /** Web Mercator's metre shrinks to a foot in the far north. */
  private boolean hasTrueScale() {
    Crs crs = placement.system.crs;
    return crs.isProjected() && !crs.name().equals("EPSG:3857");
  }

  /** What a unit of x and y measures in its middle. */
  private double metresOnMap() {
    return placement.metresPerUnit(chunks.columns / 2.0, chunks.rows / 2.0);
  }

  private static boolean isFoot(double metres) {
    return Math.abs(metres / GeoKeys.FOOT - 1) < 0.02;
  }

  private void readMetadata(String text) throws InputException {
    if (text.isBlank()) {
      return;
    }
    XmlReader xml = XmlReader.of(FileContent.ofText(chunks.file.source(), text));
    xml.nextChild(0);
    while (xml.nextChild(1)) {
      switch (String.valueOf(xml.attribute("role"))) {
        case "scale" -> scale = number("scale", xml.text());
        case "offset" -> offset = number("offset", xml.text());
        case "unittype" -> unit = xml.text().strip();
        default -> {}
      }
    }
  }

  private void readNoData(String text) throws InputException {
    hasNoData = !text.isEmpty();
    // Cells that are not finite are empty in any case.
    if (hasNoData && !text.contains("nan") && !text.contains("inf")) {
      double value = number("value for empty cells", text);
      noData = chunks.type == SampleType.FLOAT32 ? (float) value : value;
    }
  }

  private double number(String name, String text) throws InputException {
    try {
      return Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw chunks.file.damaged("its " + name + " is " + Spelling.quote(text));
    }
  }

  /** The metres in a unit of its values, where these are heights. */
  double metresPerUnit() throws InputException {
    return switch (unit.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
      case "", "unknown", "unspecified", "none" -> {
        double keyed = keys == null ? Double.NaN : keys.verticalUnit();
        yield Double.isNaN(keyed) ? unnamedUnit() : keyed;
      }
      case "m", "metre", "metres", "meter", "meters" -> 1;
      case "dm", "decimetre", "decimetres", "decimeter", "decimeters" -> 0.1;
      case "cm", "centimetre", "centimetres", "centimeter", "centimeters" -> 0.01;
      case "ft", "foot", "feet", "internationalfoot" -> GeoKeys.FOOT;
      case "ftus", "usft", "footus", "ussurveyfoot", "ussurveyfeet" -> GeoKeys.SURVEY_FOOT;
      default -> throw unknownUnit(chunks.file, Spelling.quote(unit));
    };
  }

  /**
   * It is the metre, unless the file looks like one of two kinds that often hold something else.
   */
  private double unnamedUnit() throws InputException {
    if (chunks.type == SampleType.UINT8 && isWhole()) {
      throw chunks.file.refusal(
          "The raster holds only numbers from 0 to 255, as a picture of shaded relief does.",
          "Give the heights that it was made from. If these are heights, say so: gdal_edit.py"
              + " -units m FILE.");
    }
    if (hasTrueScale() && isFoot(metresOnMap())) {
      throw chunks.file.refusal(
          "The raster's x and y are in feet, and it does not say whether its heights are too.",
          "Say which: gdal_edit.py -units ft FILE, or -units m.");
    }
    return 1;
  }

  static InputException unknownUnit(RasterBytes file, String unit) {
    return file.refusal(
        "Its heights are in a unit that Perch does not know: " + unit + ".",
        "Give them in metres or feet, and say which: gdal_edit.py -units m FILE.");
  }

  /** Whether its values are its samples, and those are whole numbers. */
  boolean isWhole() {
    return scale == 1
        && offset == 0
        && chunks.type != SampleType.FLOAT32
        && chunks.type != SampleType.FLOAT64;
  }

  /**
   * The values of a window times a factor, row by row, with NaN for an empty cell.
   *
   * @param guess whether the usual marks of a void in a terrain count, even if they are not
   *     declared
   */
  float[] read(int left, int top, int width, int height, double factor, boolean guess)
      throws InputException {
    float[] values = new float[width * height];
    Arrays.fill(values, hasNoData ? Float.NaN : (float) (offset * factor));
    boolean marks = guess && scale == 1;
    chunks.read(
        left,
        top,
        width,
        height,
        (cell, sample) ->
            values[cell] =
                sample == noData || !(Math.abs(sample) < 1e30) || (marks && isMark(sample))
                    ? Float.NaN
                    : (float) ((sample * scale + offset) * factor));
    return values;
  }

  private static boolean isMark(double sample) {
    return sample <= -32767 || sample == -9999 || sample == 32767 || sample == 65535;
  }
}
