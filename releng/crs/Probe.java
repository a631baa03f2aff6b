import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.perch.geometry.Point;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.io.crs.Crs;

/**
 * Converts points for remake.py. A line in is a code or well-known text, and then "x y" after each
 * tab. A line out is "refused" and why, or for each point "longitude latitude warning".
 */
public final class Probe {
  private Probe() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] cells = line.split("\t");
      try {
        Crs crs = cells[0].contains("[") ? Crs.fromWkt(cells[0]) : Crs.parse(cells[0]);
        StringJoiner out = new StringJoiner("\t");
        for (int i = 1; i < cells.length; i++) {
          out.add(convert(crs, cells[i].split(" ")));
        }
        System.out.println(out);
      } catch (InputException e) {
        System.out.println("refused " + e.getMessage());
      }
    }
  }

  private static String convert(Crs crs, String[] xy) {
    try {
      Point point = crs.toDegrees(new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])));
      return point.x()
          + " "
          + point.y()
          + " "
          + crs.findings("").stream().map(f -> f.text()).toList();
    } catch (CellException e) {
      return "nan nan off the map";
    }
  }
}
