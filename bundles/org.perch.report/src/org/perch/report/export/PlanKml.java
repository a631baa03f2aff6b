package org.perch.report.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.perch.geometry.Point;
import org.perch.io.CsvWriter;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Notation;
import org.perch.presentation.Proof;
import org.perch.presentation.SiteRole;
import org.perch.presentation.symbols.Ink;
import org.perch.presentation.symbols.Marker;
import org.perch.presentation.symbols.Pen;
import org.perch.report.layers.FeatureKind;
import org.perch.report.layers.PlanLayers;
import org.perch.text.Figures;

/** Writes KML 2.2, with a folder for each kind of feature, in the colours of Perch's maps. */
final class PlanKml {
  /** White shapes that Google Earth has built in, and that a style can tint. */
  private static final String ICONS = "https://maps.google.com/mapfiles/kml/shapes/placemark_";

  /** The elements of a placemark, which GDAL shows as fields. */
  private static final Set<String> RESERVED =
      Set.of(
          "description",
          "snippet",
          "timestamp",
          "begin",
          "end",
          "altitudemode",
          "tessellate",
          "extrude",
          "visibility",
          "draworder",
          "icon");

  /** What XML 1.0 cannot hold, even as a reference. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;
  private final Plan plan;
  private final PlanLayers layers;

  private PlanKml(XMLStreamWriter xml, Outcome outcome) {
    this.xml = xml;
    plan = outcome.plan();
    layers = new PlanLayers(outcome);
  }

  static void write(Outcome outcome, Proof proof, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new PlanKml(xml, outcome).document(outcome, proof);
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void document(Outcome outcome, Proof proof) throws XMLStreamException, IOException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeComment(Export.MAKER);
    xml.writeStartElement("kml");
    xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
    xml.writeStartElement("Document");
    element("name", outcome.scenario().name());
    element("description", html(ExportSummary.of(outcome, proof)));
    for (SiteRole role : SiteRole.values()) {
      style(role.name(), Marker.of(role), 0.8);
    }
    style("FLOWN", Marker.DELIVERY, 0);
    style("NOT_FLOWN", Marker.notFlown(plan), 0.7);
    style(Pen.ROUTE);
    style(Pen.LAST_LEG);
    Map<FeatureKind, List<String>> fields = layers.fields(RESERVED);
    for (Map.Entry<FeatureKind, List<String>> layer : fields.entrySet()) {
      schema(layer.getKey(), layer.getValue());
    }
    for (Map.Entry<FeatureKind, List<String>> layer : fields.entrySet()) {
      xml.writeStartElement("Folder");
      element("name", layer.getKey().title());
      for (int row = 0; row < layers.table(layer.getKey()).size(); row++) {
        placemark(layer.getKey(), row, layer.getValue());
      }
      end();
    }
    xml.writeEndDocument();
  }

  private void style(String id, Marker marker, double labelScale) throws XMLStreamException {
    xml.writeStartElement("Style");
    xml.writeAttribute("id", id);
    xml.writeStartElement("IconStyle");
    element("color", colour(marker.ink(), 1));
    element("scale", Figures.fixed(0.4 + marker.size() / 15, 1));
    xml.writeStartElement("Icon");
    element("href", ICONS + (marker.form() == Marker.Form.SQUARE ? "square.png" : "circle.png"));
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeStartElement("LabelStyle");
    element("scale", CsvWriter.format(labelScale));
    xml.writeEndElement();
    endStyle();
  }

  private void style(Pen pen) throws XMLStreamException {
    xml.writeStartElement("Style");
    xml.writeAttribute("id", pen.name());
    xml.writeStartElement("LineStyle");
    element("color", colour(pen.ink(), pen.opacity()));
    element("width", CsvWriter.format(1.5 * pen.width()));
    xml.writeEndElement();
    endStyle();
  }

  /** The usual balloon shows a name and the data as HTML. Ours shows the escaped description. */
  private void endStyle() throws XMLStreamException {
    xml.writeStartElement("BalloonStyle");
    element("text", "$[description]");
    xml.writeEndElement();
    end();
  }

  /** Opacity, blue, green and red. The colours for a dark ground suit aerial pictures. */
  private static String colour(Ink ink, double opacity) {
    return HexFormat.of()
        .toHexDigits(Integer.reverseBytes(ink.dark() << 8 | (int) (255 * opacity)));
  }

  private void schema(FeatureKind kind, List<String> fields)
      throws XMLStreamException, IOException {
    xml.writeStartElement("Schema");
    xml.writeAttribute("name", kind.title());
    xml.writeAttribute("id", kind.layerName());
    for (int column = 0; column < fields.size(); column++) {
      xml.writeEmptyElement("SimpleField");
      xml.writeAttribute("name", writable(fields.get(column)));
      xml.writeAttribute(
          "type", RowValues.isNumeric(layers.table(kind), column) ? "double" : "string");
    }
    end();
  }

  private void placemark(FeatureKind kind, int row, List<String> fields)
      throws XMLStreamException, IOException {
    RowValues values = RowValues.of(layers.table(kind), row);
    Map<String, String> shown = new LinkedHashMap<>();
    Map<String, String> data = new LinkedHashMap<>();
    for (int column = 0; column < fields.size(); column++) {
      String field = fields.get(column);
      if (values.get(column) instanceof Double number) {
        data.put(field, CsvWriter.format(number));
        if (!field.equals("lat") && !field.equals("lon")) {
          shown.put(field, Figures.grouped(number));
        }
      } else if (values.get(column) instanceof String text && !text.isEmpty()) {
        data.put(field, text);
        shown.put(field, text);
      }
    }
    xml.writeStartElement("Placemark");
    element("name", (kind.isLine() ? "To " : "") + Notation.name(layers.place(kind, row)));
    // Without this, the list of places shows the start of each description.
    xml.writeEmptyElement("Snippet");
    element("description", html(shown));
    element("styleUrl", "#" + styleOf(kind, row));
    xml.writeStartElement("ExtendedData");
    xml.writeStartElement("SchemaData");
    xml.writeAttribute("schemaUrl", "#" + kind.layerName());
    for (Map.Entry<String, String> cell : data.entrySet()) {
      xml.writeStartElement("SimpleData");
      xml.writeAttribute("name", writable(cell.getKey()));
      xml.writeCharacters(writable(cell.getValue()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
    xml.writeEndElement();
    geometry(kind, layers.geometry(kind, row));
    end();
  }

  private String styleOf(FeatureKind kind, int row) {
    return switch (kind) {
      case HUB -> SiteRole.of(plan, plan.hubs()[row]).name();
      case STATION -> SiteRole.of(plan, plan.stations()[row]).name();
      case DELIVERY -> plan.isServed(row) ? "FLOWN" : "NOT_FLOWN";
      case ROUTE -> Pen.ROUTE.name();
      case LAST_LEG -> Pen.LAST_LEG.name();
    };
  }

  private void geometry(FeatureKind kind, List<List<Point>> parts) throws XMLStreamException {
    if (parts.size() > 1) {
      xml.writeStartElement("MultiGeometry");
    }
    for (List<Point> part : parts) {
      xml.writeStartElement(kind.isLine() ? "LineString" : "Point");
      if (kind.isLine()) {
        // The line follows the ground, and does not vanish into hills.
        element("tessellate", "1");
      }
      StringJoiner coordinates = new StringJoiner(" ");
      for (Point point : part) {
        coordinates.add(CsvWriter.format(point.x()) + "," + CsvWriter.format(point.y()));
      }
      element("coordinates", coordinates.toString());
      xml.writeEndElement();
    }
    if (parts.size() > 1) {
      xml.writeEndElement();
    }
  }

  /** A description is HTML, so the planner's text is escaped once for that and once for XML. */
  private static String html(Map<String, String> rows) {
    StringBuilder html = new StringBuilder();
    rows.forEach(
        (label, text) ->
            html.append("<b>")
                .append(escaped(label))
                .append(":</b> ")
                .append(escaped(text))
                .append("<br/>"));
    return html.toString();
  }

  /** A balloon would also take {@code $[name]} for a field. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("$", "&#36;");
  }

  private static String writable(String text) {
    return UNWRITABLE.matcher(text).replaceAll("\uFFFD");
  }

  private void element(String name, String text) throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(writable(text));
    xml.writeEndElement();
  }

  /** Ends an element and its line. */
  private void end() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }
}
