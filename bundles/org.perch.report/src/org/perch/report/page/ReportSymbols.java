package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.perch.presentation.SiteRole;
import org.perch.presentation.symbols.Ink;
import org.perch.presentation.symbols.Marker;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.presentation.symbols.Pen;

/** Writes the colours, symbols and lines that the page's {@code symbols.js} draws. */
final class ReportSymbols {
  private ReportSymbols() {}

  static void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("inks");
    for (Ink ink : Ink.values()) {
      json.writeStringField(ink.name(), colour(ink));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("pens");
    for (Pen pen : Pen.values()) {
      json.writeObjectFieldStart(pen.name());
      json.writeStringField("legend", pen.legend());
      json.writeStringField("colour", colour(pen.ink()));
      json.writeNumberField("width", pen.width());
      json.writeNumberField("dash", pen.dash());
      json.writeNumberField("opacity", pen.opacity());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("markers");
    for (SiteRole role : SiteRole.values()) {
      marker(json, role.name(), Marker.of(role));
    }
    marker(json, "REQUIRED", Marker.REQUIRED);
    marker(json, "GENERATED", Marker.GENERATED);
    marker(json, "FORBIDDEN", Marker.FORBIDDEN);
    marker(json, "DELIVERY", Marker.DELIVERY);
    marker(json, "UNSERVED", Marker.UNSERVED);
    marker(json, "BY_GROUND", Marker.BY_GROUND);
    marker(json, "UNPROTECTED", Marker.UNPROTECTED);
    marker(json, "FAILED", Marker.FAILED);
    marker(json, "CUT_OFF", Marker.CUT_OFF);
    marker(json, "SELECTED", Marker.SELECTED);
    json.writeEndObject();
    json.writeArrayFieldStart("grades");
    for (OutageGrade grade : OutageGrade.values()) {
      json.writeStartObject();
      marker(json, "station", grade.station());
      marker(json, "hub", grade.hub());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void marker(JsonGenerator json, String key, Marker marker) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeStringField("legend", marker.legend());
    json.writeStringField("form", marker.form().name());
    json.writeNumberField("corners", marker.form().corners());
    json.writeNumberField("scale", marker.form().scale());
    json.writeNumberField("size", marker.size());
    json.writeStringField("colour", colour(marker.ink()));
    json.writeStringField("inside", marker.fill().name());
    json.writeEndObject();
  }

  /** The report is a page of paper, and has no dark look. */
  private static String colour(Ink ink) {
    return "#" + Integer.toHexString(0x1000000 | ink.light()).substring(1);
  }
}
