package org.perch.io.raster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormat;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/**
 * A GeoTIFF of people, as deliveries. No file says whether it holds counts or densities, so these
 * two readings are its layers.
 */
public final class PopulationRaster implements FileFormat {
  /** The layer for which each cell holds the people per km². */
  public static final String DENSITIES = "densities";

  private static final String COUNTS = "counts";

  @Override
  public String name() {
    return "GeoTIFF";
  }

  @Override
  public List<String> extensions() {
    return List.of("tif", "tiff");
  }

  @Override
  public boolean holds(Content content) {
    return content == Content.ROWS || content == Content.LAYERS;
  }

  @Override
  public boolean recognises(FileContent file) {
    return isTiff(file);
  }

  /** Whether a file starts as a TIFF or a BigTIFF does, in either order of bytes. */
  static boolean isTiff(FileContent file) {
    return file.startsWith('I', 'I', 42, 0)
        || file.startsWith('I', 'I', 43, 0)
        || file.startsWith('M', 'M', 0, 42)
        || file.startsWith('M', 'M', 0, 43);
  }

  @Override
  public List<String> layers(FileContent file) {
    return List.of(COUNTS, DENSITIES);
  }

  @Override
  public RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    if (!table.isEmpty() && !table.equals("deliveries")) {
      throw new InputException(
          file.source(),
          "A raster cannot be the " + table + ".",
          Sentence.of(
              "Give a raster of people with ",
              ReadingOption.DELIVERIES.any(),
              ", and one of heights with ",
              ReadingOption.TERRAIN.any(),
              "."));
    }
    if (layer != null && !layer.equalsIgnoreCase(COUNTS) && !layer.equalsIgnoreCase(DENSITIES)) {
      throw new InputException(
          file.source(),
          "A raster has no sheet " + Spelling.quote(layer) + ".",
          Sentence.of(
              "Say which table is meant, as with ",
              ReadingOption.SHEET.with("hubs=" + layer),
              "."));
    }
    return PopulatedCells.table(file, DENSITIES.equalsIgnoreCase(layer));
  }
}
