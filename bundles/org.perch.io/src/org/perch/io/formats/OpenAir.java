package org.perch.io.formats;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.CellException;
import org.perch.io.cells.RowCollector;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.text.Spelling;

/** Reads OpenAir, the text format of airspace for gliders: one command to a line. */
final class OpenAir implements FileFormat {
  /** The commands that describe an airspace, and the properties that they become. */
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "AC",
          "class",
          "AN",
          "name",
          "AY",
          "type",
          "AL",
          "lowerLimit",
          "AH",
          "upperLimit",
          "AI",
          "id",
          "AF",
          "frequency",
          "AG",
          "station",
          "AA",
          "activation",
          "AX",
          "transponder");

  /** The other commands that may be among a file's first two. */
  private static final List<String> OTHER_STARTS =
      List.of("V", "DP", "AT", "AR", "AS", "SP", "SB", "TO", "TC");

  @Override
  public String name() {
    return "OpenAir";
  }

  @Override
  public List<String> extensions() {
    return List.of("openair", "air", "txt");
  }

  @Override
  public boolean holds(Content content) {
    return content == Content.SHAPES;
  }

  /** It is asked of every CSV file, which its first line mostly rules out. */
  @Override
  public boolean recognises(FileContent file) throws InputException {
    if (!file.isText()) {
      return false;
    }
    Iterator<String> lines = file.text().lines().iterator();
    int commands = 0;
    while (lines.hasNext() && commands < 2) {
      String line = RowCollector.trim(lines.next());
      if (!isComment(line)) {
        String command = command(line);
        boolean spaced =
            line.length() == command.length()
                || Character.isWhitespace(line.charAt(command.length()));
        if (!spaced || !(PROPERTIES.containsKey(command) || OTHER_STARTS.contains(command))) {
          return false;
        }
        commands++;
      }
    }
    return commands == 2;
  }

  private static boolean isComment(String line) {
    return line.isEmpty() || "*#;".indexOf(line.charAt(0)) >= 0;
  }

  /** The letters that a line starts with, in capitals. */
  private static String command(String line) {
    int end = 0;
    while (end < line.length() && Character.isLetter(line.charAt(end))) {
      end++;
    }
    return line.substring(0, end).toUpperCase(Locale.ROOT);
  }

  @Override
  public ShapeLayer shapes(FileContent file) throws InputException {
    Blocks blocks = new Blocks(file.source());
    for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
      blocks.read(RowCollector.trim(lines.next()));
    }
    return blocks.finish().layer(Crs.parse("EPSG:4326"), file.findings());
  }

  /** Gathers the lines of each airspace. */
  private static final class Blocks {
    private final String source;
    private final ShapeList shapes;
    private ShapeBuilder shape = new ShapeBuilder();
    private OpenAirOutline outline = new OpenAirOutline();
    private boolean isTerrain;
    private int number;
    private long corners;
    private int closedBorders;
    private int openBorders;
    private int lines;

    Blocks(String source) {
      this.source = source;
      shapes = new ShapeList(source);
    }

    void read(String line) throws InputException {
      number++;
      if (isComment(line)) {
        return;
      }
      String command = command(line);
      String value = RowCollector.trim(line.substring(command.length()));
      // A name may hold an asterisk. Elsewhere it starts a comment.
      int comment = command.equals("AN") ? value.indexOf(" *") : value.indexOf('*');
      value = comment < 0 ? value : value.substring(0, comment);
      // Some publishers start one with a semicolon, which a name or a list of times may hold too.
      comment = command.equals("AN") || command.equals("AA") ? -1 : value.indexOf(';');
      value = RowCollector.trim(comment < 0 ? value : value.substring(0, comment));
      try {
        obey(command, value);
      } catch (CellException e) {
        throw new InputException(
            source,
            "Line " + number + ", " + Spelling.quote(line) + ", " + e.message(),
            e.remedy());
      }
      InputLimits.checkCorners(source, corners + outline.corners());
    }

    private void obey(String command, String value) throws CellException, InputException {
      String property = PROPERTIES.get(command);
      if (command.equals("TO") || command.equals("TC")) {
        close();
        isTerrain = true;
        shape.put("name", value);
      } else if (property != null) {
        boolean again = shape.properties.containsKey(property);
        if (command.equals("AC") ? again || !outline.isEmpty() : command.equals("AN") && again) {
          close();
        } else if (again && (command.equals("AL") || command.equals("AH"))) {
          throw new CellException(
              "gives a height for the second time.", "Start each airspace with AC.");
        }
        shape.properties.merge(property, value, (first, second) -> first + ", " + second);
      } else if (List.of("V", "DP", "DC", "DA", "DB", "DY").contains(command)) {
        outline.obey(command, value);
      } else if (command.length() != 2 || "AST".indexOf(command.charAt(0)) < 0) {
        // The other commands of these letters are labels, pens, times and publishers' remarks.
        throw new CellException(
            "is no command of OpenAir.", "Correct it, or start it with * to make it a comment.");
      }
    }

    private void close() throws InputException {
      if (isTerrain) {
        shape.others.add("terrain outline");
      } else {
        outline.rings().forEach(ring -> shape.polygons.add(List.of(ring)));
        if (outline.isLine()) {
          shape.lines.add(outline.line());
          lines++;
        } else if (outline.isPlain()) {
          closedBorders += outline.isClosed() ? 1 : 0;
          openBorders += outline.isClosed() ? 0 : 1;
        }
      }
      Map<String, String> properties = shape.properties;
      // A class alone only sets the pen for that class.
      if (!Set.of("class").containsAll(properties.keySet()) || !outline.isEmpty()) {
        String floor = properties.getOrDefault("lowerLimit", "");
        String ceiling = properties.getOrDefault("upperLimit", "");
        Heights.put(
            properties,
            Heights.FLOOR,
            floor,
            "FT",
            floor.equals("0") ? Heights.ABOVE_GROUND : Heights.ABOVE_SEA);
        Heights.put(properties, Heights.CEILING, ceiling, "FT", Heights.ABOVE_SEA);
        shapes.add(shape, JsonValue.MISSING);
      }
      corners += outline.corners();
      shape = new ShapeBuilder();
      outline = new OpenAirOutline();
      isTerrain = false;
    }

    /**
     * The format has no mark for its end, so a cut shows only in a last airspace that is
     * unfinished.
     */
    ShapeList finish() throws InputException {
      boolean oddlyOpen =
          outline.isPlain()
              && !outline.isLine()
              && !outline.isClosed()
              && closedBorders > 2
              && openBorders == 0;
      if (!isTerrain && (outline.isEmpty() || (outline.isLine() && lines == 0) || oddlyOpen)) {
        throw new InputException(
            source,
            "The file seems cut off: its last airspace, "
                + name()
                + (oddlyOpen
                    ? ", does not end where it starts, as all others do."
                    : outline.isEmpty() ? ", has no border." : ", has fewer than three corners."),
            oddlyOpen
                ? "Download it again, or repeat that airspace's first DP at the end."
                : "Download it again.");
      }
      close();
      return shapes;
    }

    private String name() {
      return Spelling.quote(shape.properties.getOrDefault("name", ""));
    }
  }
}
