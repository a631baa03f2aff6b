package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.perch.io.json.JsonOutput;
import org.perch.model.plan.Plan;
import org.perch.presentation.DeliveryTimes;
import org.perch.presentation.Headcount;
import org.perch.presentation.Notation;
import org.perch.presentation.Spending;
import org.perch.presentation.ValueKind;
import org.perch.presentation.symbols.MinuteScale;
import org.perch.scenario.Scenario;
import org.perch.text.Phrases;

/**
 * Writes what the page's {@code minutes.js} and {@code money.js} draw of a plan, where it has any.
 */
final class ReportCharts {
  private ReportCharts() {}

  static void write(JsonGenerator json, Scenario scenario, Plan plan, Notation notation)
      throws IOException {
    DeliveryTimes times = DeliveryTimes.of(scenario, plan).orElse(null);
    if (times != null) {
      times(json, times, Headcount.of(scenario, plan.problem()), notation);
    }
    if (Spending.applies(plan) && plan.objective() > 0) {
      spending(json, plan, notation);
    }
  }

  private static void times(
      JsonGenerator json, DeliveryTimes times, Headcount headcount, Notation notation)
      throws IOException {
    json.writeObjectFieldStart("times");
    json.writeStringField("title", DeliveryTimes.TITLE);
    json.writeStringField("minutesAxis", DeliveryTimes.MINUTES_AXIS);
    json.writeStringField(
        "shareAxis",
        headcount.lacksDemand() ? "Share " + headcount.ofDemand() : DeliveryTimes.SHARE_AXIS);
    json.writeStringField("legend", MinuteScale.TITLE);
    json.writeArrayFieldStart("curve");
    for (DeliveryTimes.Reached corner : times.curve()) {
      json.writeStartArray();
      json.writeNumber((float) corner.minutes());
      json.writeNumber((float) corner.share());
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("bands");
    List<DeliveryTimes.Reached> milestones = times.milestones();
    for (int band = 0; band < milestones.size(); band++) {
      json.writeStartObject();
      ReportSymbols.marker(json, "marker", times.scale().marker(band));
      JsonOutput.number(json, "edge", milestones.get(band).minutes());
      JsonOutput.number(json, "share", milestones.get(band).share());
      json.writeStringField("text", notation.write(ValueKind.SHARE, milestones.get(band).share()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void spending(JsonGenerator json, Plan plan, Notation notation)
      throws IOException {
    json.writeArrayFieldStart("spending");
    for (Spending.Part part : Spending.parts(plan)) {
      if (part.amount() > 0) {
        double share = part.amount() / plan.objective();
        json.writeStartObject();
        json.writeStringField(
            "text",
            Phrases.capital(part.phrase(notation))
                + " ("
                + notation.write(ValueKind.SHARE, share)
                + ")");
        json.writeStringField("ink", part.ink().name());
        JsonOutput.number(json, "share", share);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }
}
