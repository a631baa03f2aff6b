package org.perch.io.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.io.FileContent;
import org.perch.io.Fuzzer;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormats;

class PopulationRasterTest {
  private static final int LATITUDE = 1;
  private static final int LONGITUDE = 2;
  private static final int DEMAND = 3;

  private static FileContent file(TiffWriter writer, double[]... rows) throws InputException {
    return FileContent.ofBytes("people.tif", writer.write(rows));
  }

  private static double number(RawTable.Row row, int column) {
    return Double.parseDouble(row.cell(column));
  }

  @Test
  void eachCellAboveZeroIsADeliveryAtItsCentre() throws InputException {
    TiffWriter writer = new TiffWriter(4326, 30, -1, 0.5).tag(42113, "99");
    writer.type = SampleType.FLOAT32;
    FileContent file = file(writer, new double[] {0, 0.1, 99}, new double[] {7, -5, Double.NaN});
    RawTable table = FileFormats.rows(file, null, "deliveries");
    assertThat(table.rows())
        .extracting(RawTable.Row::cells)
        .containsExactly(
            List.of("r1c2", "-1.25", "30.75", "0.1"), List.of("r2c1", "-1.75", "30.25", "7"));
    assertThat(table.findings().get(0).text()).contains("counts of people, the total is 7.1.");
    assertThatThrownBy(() -> FileFormats.rows(file, null, "hubs"))
        .hasMessageContaining("A raster cannot be the hubs");
  }

  @Property(tries = 20, seed = "1")
  void mergingKeepsThePeopleAndTheirCentre(@ForAll long seed) throws InputException {
    Random random = new Random(seed);
    double[][] cells = new double[20 + random.nextInt(20)][20 + random.nextInt(20)];
    double total = 0;
    double east = 0;
    for (double[] row : cells) {
      for (int column = 0; column < row.length; column++) {
        row[column] = random.nextInt(4) * random.nextInt(1000);
        total += row[column];
        east += row[column] * (30.005 + 0.01 * column);
      }
    }
    int most = 1 + random.nextInt(100);
    RawTable table =
        PopulatedCells.table(file(new TiffWriter(4326, 30, -1, 0.01), cells), false, most);
    assertThat(table.rows()).hasSizeBetween(1, most);
    assertThat(table.rows().stream().mapToDouble(row -> number(row, DEMAND)).sum())
        .isEqualTo(total);
    double moment =
        table.rows().stream()
            .mapToDouble(row -> number(row, DEMAND) * number(row, LONGITUDE))
            .sum();
    assertThat(moment / total).isCloseTo(east / total, within(1e-8));
    assertThat(table.findings().get(0).text()).contains("were merged", "with the same total");
  }

  /** A cell of 0.1° at 60° north measures 11.141 by 5.580 km. */
  @Test
  void aDensityIsTakenTimesItsCellsArea() throws InputException {
    FileContent file = file(new TiffWriter(4326, 10, 60.05, 0.1), new double[] {100});
    RawTable table = FileFormats.rows(file, PopulationRaster.DENSITIES, "deliveries");
    assertThat(number(table.rows().get(0), DEMAND)).isCloseTo(6216.8, within(0.5));
  }

  /** The Global Human Settlement Layer comes so. The position is by PROJ. */
  @Test
  void aProjectionInWellKnownTextIsNotTakenForDegrees() throws InputException {
    String text =
        "ESRI PE String = PROJCS[\"World_Mollweide\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\","
            + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],"
            + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Mollweide\"],"
            + "PARAMETER[\"Central_Meridian\",0.0],UNIT[\"Meter\",1.0]]|";
    TiffWriter writer =
        new TiffWriter(4326, 2_999_500, 5_000_500, 1000)
            .tag(
                34735,
                1,
                1,
                0,
                3,
                1024,
                0,
                1,
                32767,
                2048,
                0,
                1,
                4326,
                3073,
                34737,
                text.length(),
                0)
            .tag(34737, text);
    RawTable.Row cell =
        FileFormats.rows(file(writer, new double[] {100}), PopulationRaster.DENSITIES, "deliveries")
            .rows()
            .get(0);
    assertThat(number(cell, LONGITUDE)).isCloseTo(35.9644485, within(1e-6));
    assertThat(number(cell, LATITUDE)).isCloseTo(41.8941522, within(1e-6));
    assertThat(number(cell, DEMAND)).isCloseTo(100, within(1.0));
  }

  @Test
  void damageIsRefusedOrHarmless() throws Exception {
    byte[] sound =
        new TiffWriter(32633, 500_000, 5_000_000, 100).write(new double[][] {{1, 2}, {3, 0}});
    Fuzzer.run(
        sound,
        7,
        300,
        bytes ->
            FileFormats.rows(
                FileContent.ofBytes("f", bytes), PopulationRaster.DENSITIES, "deliveries"));
  }
}
