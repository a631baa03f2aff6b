package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.perch.io.json.JsonOutput;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.Outcome;
import org.perch.presentation.FrontWording;
import org.perch.presentation.Proof;
import org.perch.presentation.ScenarioChanges;
import org.perch.scenario.Scenario;
import org.perch.text.Phrases;

/**
 * Writes report.html: one file that holds its styles, its scripts, Leaflet and its data. The
 * scripts beside this class draw everything, and put the planner's words into the page as text
 * only.
 */
public final class ReportPage {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final List<String> SCRIPTS =
      List.of(
          "page",
          "network",
          "listing",
          "layout",
          "symbols",
          "legend",
          "labels",
          "painter",
          "land",
          "basemap",
          "map",
          "profile",
          "panel",
          "table",
          "tables",
          "chart",
          "minutes",
          "bars",
          "brief",
          "printing",
          "main");

  private static final String HEADER = "<!-- header -->";

  private final OutputStream out;

  private ReportPage(OutputStream out) {
    this.out = out;
  }

  public static void plan(
      Outcome outcome, Proof proof, Outages outages, boolean outagesFirst, OutputStream out)
      throws IOException {
    ReportPage page = new ReportPage(out);
    String lead = ReportWords.lead(outcome, outages, outagesFirst);
    try (JsonGenerator json =
        page.begin(
            outcome, outagesFirst ? "What single failures do" : "Drone delivery plan", lead)) {
      new ReportData(outcome, json).plan(proof, outages, outagesFirst);
    }
    page.end();
  }

  public static void front(Front front, List<String> planFiles, OutputStream out)
      throws IOException {
    ReportPage page = new ReportPage(out);
    String lead = ReportWords.lead(front);
    try (JsonGenerator json =
        page.begin(front.outcome(0), FrontWording.title(front.kind()), lead)) {
      new ReportData(front.outcome(0), json).front(front, planFiles);
    }
    page.end();
  }

  /** Writes up to the data, and gives the writer for that. */
  private JsonGenerator begin(Outcome outcome, String subject, String lead) throws IOException {
    Scenario scenario = outcome.scenario();
    String title = escape(scenario.name().isBlank() ? "Drone delivery network" : scenario.name());
    copy("head.html");
    text("<title>" + title + "</title>\n<style>\n");
    copy(LEAFLET + "dist/leaflet.css");
    copy("report.css");
    copy("profile.css");
    copy("print.css");
    text("</style>\n</head>\n<body class=\"screen\">\n");
    List<String> changes = outcome.solution().changesSince();
    String outdated =
        changes.isEmpty()
            ? ""
            : "<p id=\"outdated\" class=\"notice\"><b>Outdated.</b> "
                + escape(ScenarioChanges.notice(changes))
                + "</p>";
    String header =
        "<header><p class=\"eyebrow\">"
            + subject
            + " · "
            + today()
            + "</p><h1>"
            + title
            + "</h1><p id=\"lead\">"
            + escape(lead)
            + "</p>"
            + outdated
            + "</header>";
    text(new String(read("body.html"), StandardCharsets.UTF_8).replace(HEADER, header));
    text("<script type=\"application/json\" id=\"data\">");
    return JsonOutput.FACTORY.createGenerator(out).setCharacterEscapes(new NoMarkup());
  }

  /** As in "3 March 2027". A formatter would load locale data, which a short run would feel. */
  private static String today() {
    LocalDate day = LocalDate.now(ZoneId.systemDefault());
    String month = Phrases.capital(Phrases.keyword(day.getMonth()));
    return "<time datetime=\""
        + day
        + "\">"
        + day.getDayOfMonth()
        + " "
        + month
        + " "
        + day.getYear()
        + "</time>";
  }

  private void end() throws IOException {
    text("</script>\n<script>\n/* Leaflet\n");
    copy(LEAFLET + "LICENSE");
    text("*/\n");
    copy(LEAFLET + "dist/leaflet.js");
    text("\n</script>\n<script>\n'use strict';\n");
    for (String script : SCRIPTS) {
      copy(script + ".js");
    }
    text("</script>\n</body>\n</html>\n");
  }

  private void text(String markup) throws IOException {
    out.write(markup.getBytes(StandardCharsets.UTF_8));
  }

  private void copy(String resource) throws IOException {
    out.write(read(resource));
  }

  private static byte[] read(String resource) throws IOException {
    try (InputStream in = ReportPage.class.getResourceAsStream(resource)) {
      return Objects.requireNonNull(in, resource).readAllBytes();
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Keeps a name from ending the script element that holds the data. */
  private static final class NoMarkup extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      codes['>'] = ESCAPE_STANDARD;
      codes['&'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
