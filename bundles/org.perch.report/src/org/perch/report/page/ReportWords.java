package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.io.json.JsonOutput;
import org.perch.model.plan.Plan;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Brief;
import org.perch.presentation.FigureLayout;
import org.perch.presentation.FrontWording;
import org.perch.presentation.KeyFigure;
import org.perch.presentation.KeyFigures;
import org.perch.presentation.Notation;
import org.perch.presentation.OutageWording;
import org.perch.presentation.PlanWording;
import org.perch.presentation.Proof;
import org.perch.presentation.Spending;
import org.perch.presentation.listings.OutlineListing;
import org.perch.presentation.listings.ResultField;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.presentation.symbols.Pen;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/** Writes the page's figures and sentences, which {@code org.perch.presentation} makes. */
final class ReportWords {
  private static final int FEW_FAILURES = 3;
  private static final int MORE_FAILURES = 6;

  /** Beyond this many sites in all its plans, a front's report does not try their failures. */
  private static final int MOST_SITES_TO_FAIL = 200_000;

  private final JsonGenerator json;
  private final Notation notation;

  ReportWords(JsonGenerator json, Notation notation) {
    this.json = json;
    this.notation = notation;
  }

  /** The sentence under the title of a plan's report. */
  static String lead(Outcome outcome, Outages outages, boolean outagesFirst) {
    Notation notation = Notation.of(outcome.scenario());
    return outagesFirst
        ? OutageWording.verdictAndWorst(outcome.scenario(), outages, notation)
        : PlanWording.answer(outcome, notation);
  }

  static String lead(Front front) {
    Notation notation = Notation.of(front.prepared().scenario());
    return FrontWording.span(front, notation)
        + FrontWording.withoutRoutes(front, "the front of demand");
  }

  /** What holds for every plan of the page. */
  void common(Scenario scenario) throws IOException {
    json.writeObjectFieldStart("words");
    json.writeStringField("none", Figures.NONE);
    json.writeStringField("unit", notation.unit().after(""));

    json.writeStringField("way", ResultField.WAY.label());
    json.writeStringField("grades", OutageGrade.KEY);
    json.writeStringField("coverage", OutlineListing.TITLE);
    json.writeStringField("outline", Pen.OUTLINE.legend() + ", with the share served");
    JsonOutput.strings(json, "money", List.of(notation.beforeMoney(), notation.afterMoney()));
    json.writeEndObject();
    json.writeArrayFieldStart("skipped");
    for (SkippedRow row : scenario.skippedRows()) {
      json.writeArray(
          new String[] {row.label(), row.table(), Integer.toString(row.row()), row.reason()}, 0, 4);
    }
    json.writeEndArray();
  }

  void plan(Outcome outcome, Proof proof, Outages outages, boolean outagesFirst)
      throws IOException {
    brief(outcome, outages, outagesFirst ? MORE_FAILURES : FEW_FAILURES);
    proof(
        proof, proof.namesObjective() ? " " + PlanWording.objective(outcome.plan().problem()) : "");
  }

  /** The words around a front's chart. */
  void front(Front front) throws IOException {
    json.writeObjectFieldStart("chart");
    json.writeStringField("title", FrontWording.title(front.kind()));
    json.writeStringField("question", FrontWording.question(front.kind()));
    json.writeStringField("axis", FrontWording.axis(front.points().get(0), notation));
    Plan first = front.points().get(0).plan();
    json.writeStringField("costAxis", FrontWording.costAxis(first, notation));
    json.writeBooleanField("priced", !Spending.countsSites(first.problem()));
    json.writeStringField("bars", FrontWording.bars(front.kind()));
    json.writeEndObject();
  }

  /** A point of a front, with the steps to its neighbours. */
  void point(Front front, int index) throws IOException {
    List<FrontPoint> points = front.points();

    Outcome outcome = front.outcome(index);
    boolean isQuick =
        (long) points.size() * outcome.plan().problem().siteCount() <= MOST_SITES_TO_FAIL;
    brief(outcome, isQuick ? Outages.of(outcome.plan()) : null, FEW_FAILURES);
    String others =
        outcome.solution().changesSince().isEmpty()
            ? " " + FrontWording.found(front, notation) + " " + FrontWording.completeness(front)
            : "";
    proof(Proof.of(points.get(index), notation), others);
    json.writeStringField(
        "title", Phrases.capital(FrontWording.point(points.get(index), notation)));
    json.writeArrayFieldStart("steps");
    for (FrontWording.Step step : FrontWording.steps(outcome.scenario(), points, index, notation)) {
      json.writeStartObject();
      json.writeNumberField("to", step.to());
      json.writeStringField("title", step.title());
      json.writeStringField("text", step.text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void brief(Outcome outcome, @Nullable Outages outages, int mostFailures)
      throws IOException {
    Brief brief = new Brief(outcome.scenario(), outcome.plan(), notation);
    json.writeArrayFieldStart("figures");
    for (FigureLayout.Placed placed :
        FigureLayout.of(KeyFigures.of(outcome, notation), outcome.scenario(), outcome.plan())) {
      KeyFigure figure = placed.figure();
      json.writeStartObject();
      json.writeStringField("place", placed.spot().name());
      json.writeStringField("label", figure.label());
      json.writeStringField("text", figure.text());
      json.writeStringField("note", figure.note());
      json.writeStringField("caption", placed.caption());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("brief");
    passage("cost", brief.cost());
    passage("leftOut", brief.leftOut());
    passage("failures", outages == null ? null : brief.failures(outages, mostFailures));
    passage("fleet", brief.fleet().orElse(null));
    json.writeStringField("workings", brief.workings());
    json.writeEndObject();
  }

  private void passage(String key, Brief.@Nullable Passage passage) throws IOException {
    if (passage == null) {
      return;
    }
    json.writeObjectFieldStart(key);
    json.writeStringField("title", passage.title());
    json.writeStringField("text", passage.text());
    json.writeArrayFieldStart("items");
    for (Brief.Item item : passage.items()) {
      json.writeStartObject();
      json.writeStringField("lead", item.lead());
      json.writeStringField("text", item.text());
      json.writeNumberField("site", item.site());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void proof(Proof proof, String more) throws IOException {
    json.writeBooleanField("good", proof.grade().isGood());
    json.writeStringField("badge", proof.grade().label());
    json.writeStringField("proof", proof.besideLabel() + more);
  }
}
